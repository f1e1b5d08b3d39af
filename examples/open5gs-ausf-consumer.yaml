# yaml-language-server: $schema=../vectors/schemas/target.json
# Open5GS's AUSF as the consumer of a UDM, with http://127.0.0.1:7777 as its SCP and no NRF of its own (model D).
formatVersion: 1
name: Open5GS AUSF as a consumer
consumer:
  url: http://127.0.0.1:8000
  scpPort: 7777
  producerType: UDM
  consumerType: AUSF
  operations:
    read:
      method: POST
      path: /nudm-ueau/v1/<supi>/security-information/generate-auth-data
      answer:
        status: 200
        body:
          authType: 5G_AKA
          supi: <supi>
          authenticationVector:
            avType: 5G_HE_AKA
            rand: 000102030405060708090a0b0c0d0e0f
            xresStar: 101112131415161718191a1b1c1d1e1f
            autn: 202122232425262728292a2b2c2d2e2f
            kausf: 303132333435363738393a3b3c3d3e3f404142434445464748494a4b4c4d4e4f
  triggers:
    read:
      http:
        url: http://127.0.0.1:8000/nausf-auth/v1/ue-authentications
        http2: true
        body: { supiOrSuci: <supi>, servingNetworkName: 5G:mnc001.mcc001.3gppnetwork.org }
timeouts:
  readySeconds: 20 # it tries to register every 10 s
