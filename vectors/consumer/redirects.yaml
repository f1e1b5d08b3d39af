# yaml-language-server: $schema=../schemas/consumer-vector.json
id: consumer.redirects.temporary
title: A request follows a 307 to another producer of the set
given: { others: mates }
steps:
  - trigger: plain
    answer:
      status: 307
      attempts: 1
      headers:
        Location: <producer-2.apiRoot><plain.path>
        3gpp-Sbi-Target-Nf-Id: nfinst=<producer-2.nfinst>
    awaits: 2
    expect:
      - requirement: consumer-follows-redirects
        repeat: { requests: { atLeast: 1 }, addresses: <producer-2.apiRoot>, sameAsFirst: yes }
---
id: consumer.redirects.permanent
title: A request follows a 308 to another producer of the set
given: { others: mates }
steps:
  - trigger: subscribe
    answer:
      status: 308
      attempts: 1
      headers:
        Location: <producer-2.apiRoot><subscribe.path>
        3gpp-Sbi-Target-Nf-Id: nfinst=<producer-2.nfinst>
    awaits: 2
    expect:
      - requirement: consumer-follows-redirects
        repeat: { requests: { atLeast: 1 }, addresses: <producer-2.apiRoot>, sameAsFirst: yes }
---
id: consumer.redirects.circle
title: Redirects in a circle are not followed for ever
steps:
  - trigger: plain
    answer: { status: 307, attempts: 100, headers: { Location: <producer.apiRoot><plain.path> } }
    awaits: 101
    expect:
      - requirement: consumer-detects-redirect-loops
        request: { requests: { atMost: 100 } }
---
id: consumer.redirects.other-scp
title: SCP_REDIRECTION leads to targetScp, whatever Location says
given: { direct: false }
steps:
  - trigger: plain
    answer:
      status: 307
      attempts: 1
      headers: { Location: <producer-2.apiRoot><plain.path> }
      body: { json: { cause: SCP_REDIRECTION, targetScp: <scp-2.apiRoot> } }
    awaits: 2
    expect:
      - requirement: consumer-follows-redirects
        repeat: { requests: { atLeast: 1 } }
      - requirement: scp-redirect-ignores-location
        when: { repeat: { requests: { atLeast: 1 } } }
        scp-2: { requests: { atLeast: 1 } }
---
id: consumer.redirects.new-api-root
title: The consumer goes on after an answer that names another apiRoot
given: { direct: false }
steps:
  - trigger: subscribe
  # Shows that the trigger can be repeated.
  - trigger: update
  - trigger: update
    answer: { from: producer-3 }
  - trigger: update
    awaits: 1
    expect:
      - requirement: consumer-accepts-another-api-root
        request: { requests: { atLeast: 1 } }
