# yaml-language-server: $schema=../vectors/schemas/target.json
# free5GC's UDM on this host, with http://127.0.0.1:7778 as its NRF, and a UDR at port 7790.
# Its nrfCertPem must be a certificate of the lab's key:
#   openssl genrsa -out lab-key.pem 2048
#   openssl req -new -x509 -key lab-key.pem -subj /CN=nrf -out nrf.pem
formatVersion: 1
name: free5GC UDM
producer:
  url: http://127.0.0.1:8000
  api: udm
  subscribers: [imsi-001010000000001, imsi-001010000000002]
timeouts:
  readySeconds: 20 # it listens only once it has registered
lab:
  nrfPort: 7778
  signingKey: { algorithm: RS512, file: lab-key.pem }
  nrf:
    extraMembers:
      registration: { customInfo: { oauth2: true } }
    profiles:
      - nfInstanceId: 54804518-4191-46b3-955c-ac631f953ed8
        nfType: UDR
        ipv4Addresses: [127.0.0.1]
        nfServices:
          - serviceInstanceId: dr
            serviceName: nudr-dr
            versions: [{ apiVersionInUri: v2, apiFullVersion: 2.0.0 }]
            scheme: http
            nfServiceStatus: REGISTERED
            ipEndPoints: [{ ipv4Address: 127.0.0.1, port: 7790 }]
