# yaml-language-server: $schema=../vectors/schemas/target.json
# sbi-conform reference nrf --port 7803
name: Reference NRF
claims: [all]
nrf:
  url: http://127.0.0.1:7803
