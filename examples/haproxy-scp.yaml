# yaml-language-server: $schema=../vectors/schemas/target.json
# HAProxy as an SCP for model C. The suite starts and stops it.
formatVersion: 1
name: HAProxy
scp:
  url: http://127.0.0.1:7777
  usesNrf: false
  command:
    run: [haproxy, -db, -f, haproxy-scp.cfg]
    env: { SCP_PORT: "7777" }
