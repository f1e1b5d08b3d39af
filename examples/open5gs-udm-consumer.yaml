# yaml-language-server: $schema=../vectors/schemas/target.json
# Open5GS's UDM as the consumer of a UDR, with http://127.0.0.1:7777 as its SCP and no NRF of its own (model D).
formatVersion: 1
name: Open5GS UDM as a consumer
consumer:
  url: http://127.0.0.1:8000
  scpPort: 7777
  producerType: UDR
  consumerType: UDM
  operations:
    read:
      method: GET
      path: /nudr-dr/v1/subscription-data/<supi>/<mcc><mnc>/provisioned-data/am-data
      answer: { status: 200, body: { subscribedUeAmbr: { uplink: 100 Mbps, downlink: 500 Mbps } } }
  triggers:
    read:
      http:
        url: http://127.0.0.1:8000/nudm-sdm/v2/<supi>/am-data?plmn-id=%7B%22mcc%22%3A%22001%22%2C%22mnc%22%3A%2201%22%7D
        method: GET
        http2: true
timeouts:
  readySeconds: 20 # it tries to register every 10 s
