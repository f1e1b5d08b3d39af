# yaml-language-server: $schema=../vectors/schemas/target.json
# Open5GS's SCP on this host, with http://127.0.0.1:7778 as its NRF.
formatVersion: 1
name: Open5GS SCP
scp:
  url: http://127.0.0.1:7777
lab:
  nrfPort: 7778
