# yaml-language-server: $schema=../vectors/schemas/target.json
# free5GC's UDM as the direct consumer of a UDR, with http://127.0.0.1:7778 as its NRF.
# Make the key and its nrfCertPem as in free5gc-udm.yaml. The UDM demands a token of the trigger too:
# UDM_TOKEN is any RS512 token of that key with the scope nudm-sdm.
formatVersion: 1
name: free5GC UDM as a consumer
consumer:
  url: http://127.0.0.1:8000
  direct: true
  producerType: UDR
  consumerType: UDM
  operations:
    read:
      method: GET
      path: /nudr-dr/v2/subscription-data/<supi>/<mcc><mnc>/provisioned-data/am-data
      answer: { status: 200, body: { subscribedUeAmbr: { uplink: 100 Mbps, downlink: 500 Mbps } } }
  triggers:
    read:
      http:
        url: http://127.0.0.1:8000/nudm-sdm/v2/<supi>/am-data?plmn-id=%7B%22mcc%22%3A%22001%22%2C%22mnc%22%3A%2201%22%7D
        method: GET
        http2: true
        headers: { Authorization: "Bearer ${UDM_TOKEN}" }
timeouts:
  readySeconds: 20 # it listens only once it has registered
lab:
  nrfPort: 7778
  signingKey: { algorithm: RS512, file: lab-key.pem }
  nrf:
    extraMembers:
      registration: { customInfo: { oauth2: true } }
