# yaml-language-server: $schema=../vectors/schemas/target.json
# Open5GS's NRF on this host, serving the PLMN 001-01.
formatVersion: 1
name: Open5GS NRF
nrf:
  url: http://127.0.0.1:8000
