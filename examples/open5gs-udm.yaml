# yaml-language-server: $schema=../vectors/schemas/target.json
# Open5GS's UDM on this host, with http://127.0.0.1:7778 as its NRF, and a UDR at port 7790.
formatVersion: 1
name: Open5GS UDM
producer:
  url: http://127.0.0.1:8000
  api: udm
  subscribers: [imsi-001010000000001, imsi-001010000000002]
timeouts:
  readySeconds: 20 # it tries to register every 10 s
lab:
  nrfPort: 7778
  nrf:
    profiles:
      - nfInstanceId: 54804518-4191-46b3-955c-ac631f953ed8
        nfType: UDR
        ipv4Addresses: [127.0.0.1]
        nfServices:
          - serviceInstanceId: dr
            serviceName: nudr-dr
            versions: [{ apiVersionInUri: v1, apiFullVersion: 1.0.0 }]
            scheme: http
            nfServiceStatus: REGISTERED
            ipEndPoints: [{ ipv4Address: 127.0.0.1, port: 7790 }]
