# yaml-language-server: $schema=../schemas/producer-vector.json
id: producer.redirects.temporary
title: A notification follows a 307 to another consumer of the set
given: { mates: true }
steps:
  - send: subscribe
  - trigger: notify
    answer:
      status: 307
      attempts: 1
      headers:
        Location: <consumer-2.apiRoot><callback-1>
        3gpp-Sbi-Target-Nf-Id: nfinst=<consumer-2.nfinst>
    awaits: 2
    expect:
      - requirement: producer-follows-redirects
        repeat: { requests: { atLeast: 1 }, addresses: <consumer-2.apiRoot>, sameAsFirst: yes }
---
id: producer.redirects.permanent
title: A notification follows a 308 to another consumer of the set
given: { mates: true }
steps:
  - send: subscribe
  - trigger: notify
    answer:
      status: 308
      attempts: 1
      headers:
        Location: <consumer-2.apiRoot><callback-1>
        3gpp-Sbi-Target-Nf-Id: nfinst=<consumer-2.nfinst>
    awaits: 2
    expect:
      - requirement: producer-follows-redirects
        repeat: { requests: { atLeast: 1 }, addresses: <consumer-2.apiRoot>, sameAsFirst: yes }
---
id: producer.redirects.circle
title: Redirects in a circle are not followed for ever
steps:
  - send: subscribe
  - trigger: notify
    answer: { status: 307, attempts: 100, headers: { Location: <consumer.apiRoot><callback-1> } }
    awaits: 101
    expect:
      - requirement: producer-detects-redirect-loops
        notification: { requests: { atMost: 100 } }
---
id: producer.redirects.other-scp
title: SCP_REDIRECTION leads to targetScp, whatever Location says
given: { mates: true }
steps:
  - send: subscribe
  - trigger: notify
    onlyIf:
      match: { scp: { requests: { atLeast: 1 } } }
      otherwise: The producer does not send this through an SCP.
  - trigger: notify
    answer:
      status: 307
      attempts: 1
      headers: { Location: <consumer-2.apiRoot><callback-1> }
      body: { json: { cause: SCP_REDIRECTION, targetScp: <scp-2.apiRoot> } }
    awaits: 2
    expect:
      - requirement: producer-follows-redirects
        repeat: { requests: { atLeast: 1 } }
      - requirement: notification-ignores-redirect-location
        when: { repeat: { requests: { atLeast: 1 } } }
        scp-2: { requests: { atLeast: 1 } }
---
id: producer.redirects.new-api-root
title: The producer goes on after an answer that names another apiRoot
given: { mates: true }
steps:
  - send: subscribe
  # Shows that the trigger can be repeated.
  - trigger: notify
  - trigger: notify
    answer: { headers: { 3gpp-Sbi-Target-apiRoot: <consumer-2.apiRoot> } }
    onlyIf:
      match: { scp: { requests: { atLeast: 1 } } }
      otherwise: The producer does not send this through an SCP.
  - trigger: notify
    awaits: 1
    expect:
      - requirement: producer-accepts-another-api-root
        notification: { requests: { atLeast: 1 } }
---
id: producer.redirects.own
title: The producer's own redirect names the new instance and its URI
steps:
  - trigger: redirect
  - send: per-ue
    assume: { response: { status: 3xx } }
    expect:
      - requirement: redirect-names-its-target
        response: { status: [307, 308], headers: { Location: { startsWith: http } } }
      - requirement: redirect-names-its-instance
        response: { headers: { 3gpp-Sbi-Target-Nf-Id: { has: { nfinst: any } } } }
