# yaml-language-server: $schema=../../../vectors/schemas/target.json
formatVersion: 1
# name: Vendor SCP 1.0        # what reports call it

scp:
  url: "http://127.0.0.1:17777"
  # fqdn: scp1.example.org    # the name that its Server headers must have
  # learnsTopology: true      # it routes only to producers that the NRF announced or listed
  # clientCredentials: true   # it demands client credentials assertions

# A claimed capability is binding. The others are probed, and reported as detected or absent.
# "sbi-conform list capabilities" shows them.
claims: ["delegated-authorization"]

lab:
  advertise: "127.0.0.1"   # where the SCP reaches the mocks
  # bind: "0.0.0.0"   # where they listen, if that differs
  nrfPort: 17778
  firstPort: 17779   # the first of the mock NFs' ports

# With no certificate of your own, the lab makes a CA and keeps it beside this file.
# tls:
#   mutual: false   # whether the mocks demand a client certificate
  # ca: vendor-ca.pem         # trusted for the SCP's certificate; by default the lab's CA
  # certificate: lab.pem      # the lab's own, with its key
  # key: lab-key.pem
  # passphrase: ${LAB_KEY_PASSPHRASE}

# network:
#   plmn: { mcc: '001', mnc: '01' }
#   slices: [{ sst: 1, sd: '000001' }]

# timeouts:
#   answerSeconds: 8
#   readySeconds: 4           # raise it for an SCP that is slow to find its NRF
#   learnSeconds: 10
