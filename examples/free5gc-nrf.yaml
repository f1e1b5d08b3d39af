# yaml-language-server: $schema=../vectors/schemas/target.json
# free5GC's NRF on this host, with "oauth: true" and the PLMN 001-01.
formatVersion: 1
name: free5GC NRF
nrf:
  url: http://127.0.0.1:8000
