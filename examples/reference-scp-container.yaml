# yaml-language-server: $schema=../vectors/schemas/target.json
# The reference SCP as a container on the host network. Build its image first:
#   docker build --tag sbi-conform-scp --target reference-scp .
formatVersion: 1
name: Reference SCP in a container
scp:
  container:
    image: sbi-conform-scp
    pull: never
    port: 7777
    arguments: [--port, "7777", --nrf, <nrf.apiRoot>]
claims: all
