# yaml-language-server: $schema=../vectors/schemas/target.json
# sbi-conform reference producer --port 7801 --nrf http://127.0.0.1:7800
name: Reference producer
claims: [all]
producer:
  url: http://127.0.0.1:7801
  api: udm
  nfSetId: set1.udmset.5gc.mnc001.mcc001
  triggers:
    notify: { http: { url: "http://127.0.0.1:7801/operator/notify/<supi>", http2: true } }
    request: { http: { url: "http://127.0.0.1:7801/operator/request/<supi>", http2: true } }
lab:
  nrfPort: 7800
  signingKey: { publish: true }
