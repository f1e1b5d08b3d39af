# yaml-language-server: $schema=../schemas/consumer-vector.json
id: consumer.discovery.delegated
title: The consumer leaves discovery to the SCP
given: { direct: false }
steps:
  - trigger: plain
    expect:
      - requirement: consumer-delegates-discovery
        request: { uses: delegated-discovery }
---
id: consumer.discovery.factors
title: A request has the mandatory discovery factors, and names its service first
needs: [delegated-discovery]
steps:
  - trigger: plain
    expect:
      - requirement: mandatory-factors-are-sent
        request:
          headers:
            3gpp-Sbi-Discovery-target-nf-type: { equals: <producerType> }
            3gpp-Sbi-Discovery-requester-nf-type: { equals: <consumerType> }
      - requirement: service-factor-is-sent
        request:
          headers:
            3gpp-Sbi-Discovery-service-names: present
      - requirement: own-service-is-named-first
        when: { request: { headers: { 3gpp-Sbi-Discovery-service-names: present } } }
        request:
          headers:
            3gpp-Sbi-Discovery-service-names: { first: <plain.service> }
      - requirement: user-agent-is-sent
        request:
          headers:
            User-Agent: present
---
id: consumer.discovery.no-callback-header
title: An ordinary request is not marked as a callback
steps:
  - trigger: plain
    expect:
      - requirement: request-is-no-callback
        request:
          headers:
            3gpp-Sbi-Callback: absent
---
id: consumer.discovery.created-resource
title: A request on a created resource names the apiRoot of its Location
given: { direct: false }
steps:
  - trigger: subscribe
  - trigger: update
    expect:
      - requirement: resource-request-names-its-api-root
        request:
          headers:
            3gpp-Sbi-Target-apiRoot: { equals: <producer.apiRoot> }
---
id: consumer.discovery.created-below-prefix
title: The prefix of a Location goes into Target-apiRoot
needs: [delegated-discovery]
steps:
  - trigger: subscribe
    answer: { from: producer-3 }
  - trigger: update
    expect:
      - requirement: resource-request-names-its-api-root
        request:
          headers:
            3gpp-Sbi-Target-apiRoot: { equals: <producer-3.apiRoot> }
---
id: consumer.discovery.moved-resource
title: After a reselection, a request names the apiRoot that the SCP returned
needs: [delegated-discovery]
steps:
  - trigger: subscribe
  - trigger: update
    answer: { from: producer-3 }
  - trigger: update
    expect:
      - requirement: moved-resource-is-followed
        request:
          headers:
            3gpp-Sbi-Target-apiRoot: { equals: <producer-3.apiRoot> }
