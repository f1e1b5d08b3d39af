# yaml-language-server: $schema=../vectors/schemas/target.json
# sbi-conform reference consumer --port 7802 --nrf http://127.0.0.1:7800
name: Reference consumer
claims: [all]
consumer:
  url: http://127.0.0.1:7802
  api: udm
  nfSetId: set001-region01.amfset.5gc.mnc001.mcc001
  # A real consumer needs scpPort. This one finds its SCP in the mock NRF.
  # It also answers a trigger only when it has finished, so nothing needs to settle.
  triggers:
    read: { http: { url: "http://127.0.0.1:7802/operator/read/<supi>", http2: true }, settleSeconds: 0 }
    create: { http: { url: "http://127.0.0.1:7802/operator/create/<supi>", http2: true }, settleSeconds: 0 }
    delete: { http: { url: "http://127.0.0.1:7802/operator/delete/<supi>", http2: true }, settleSeconds: 0 }
    subscribe: { http: { url: "http://127.0.0.1:7802/operator/subscribe/<supi>", http2: true }, settleSeconds: 0 }
    update: { http: { url: "http://127.0.0.1:7802/operator/update/<supi>", http2: true }, settleSeconds: 0 }
    unsubscribe: { http: { url: "http://127.0.0.1:7802/operator/unsubscribe/<supi>", http2: true }, settleSeconds: 0 }
    move: { http: { url: "http://127.0.0.1:7802/operator/move/<supi>", http2: true }, settleSeconds: 0 }
    subscribeOnBehalf:
      { http: { url: "http://127.0.0.1:7802/operator/subscribeOnBehalf/<supi>", http2: true }, settleSeconds: 0 }
    rebind: { http: { url: "http://127.0.0.1:7802/operator/rebind/<supi>", http2: true }, settleSeconds: 0 }
lab:
  nrfPort: 7800
