# yaml-language-server: $schema=../vectors/schemas/target.json
# sbi-conform reference producer --port 7801 --nrf http://127.0.0.1:7800
name: Reference producer
claims: [all]
producer:
  url: http://127.0.0.1:7801
  api: udm
  nfSetId: set1.udmset.5gc.mnc001.mcc001
  defaultNotification: DATA_RESTORATION_NOTIFICATION
  operations:
    onBehalf:
      method: POST
      path: /nudm-ee/v1/<supi>/ee-subscriptions
      scope: nudm-ee:subscription:create
      upstreamService: namf-evts
      body: { callbackReference: <callback>, monitoringConfigurations: { "1": { eventType: LOCATION_REPORTING } } }
      delete: { method: DELETE, scope: nudm-ee:subscription:modify }
  # It answers a trigger only when it has finished, so nothing needs to settle.
  triggers:
    notify: { http: { url: "http://127.0.0.1:7801/operator/notify/<supi>", http2: true }, settleSeconds: 0 }
    request: { http: { url: "http://127.0.0.1:7801/operator/request/<supi>", http2: true }, settleSeconds: 0 }
    notifyDefault:
      { http: { url: "http://127.0.0.1:7801/operator/notifyDefault/<supi>", http2: true }, settleSeconds: 0 }
    redirect: { http: { url: "http://127.0.0.1:7801/operator/redirect/<supi>", http2: true }, settleSeconds: 0 }
lab:
  nrfPort: 7800
  signingKey: { publish: true }
