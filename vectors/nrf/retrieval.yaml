# yaml-language-server: $schema=../schemas/nrf-vector.json
id: nrf.retrieval.may-read
title: The NRF lets an NF read its profile
given: { udm: { nudm-sdm: {} } }
steps:
  - send: read
    expect:
      - requirement: nrf-lets-profiles-be-read
        # Only policy excuses it, with 403. Any other error is for the cases that follow.
        response: { status: [2xx, 400, 404, 405, 5xx] }
---
id: nrf.retrieval.profile
title: A profile is read as it was last registered, with its services in an array
needs: [profile-retrieval]
given: { udm: { nudm-sdm: {} }, udm-2: { nudm-sdm: {} } }
steps:
  - { send: register, services: { nudm-sdm: {}, nudm-uecm: {} }, assume: { response: { status: 2xx } } }
  - send: read
    expect:
      - requirement: profile-is-returned
        response:
          status: 200
          body:
            has:
              nfInstanceId: <udm.nfinst>
              nfType: UDM
              nfStatus: REGISTERED
              nfServices: [{ serviceName: nudm-sdm }, { serviceName: nudm-uecm }]
---
id: nrf.retrieval.removed-profile
title: A profile that was removed cannot be read
needs: [profile-retrieval]
given: { udm: { nudm-sdm: {} } }
steps:
  - send: read
    from: amf
    onlyIf: { match: { found: { includes: [udm] } }, otherwise: The NRF lets no AMF read the profile of a UDM. }
  - { send: deregister, assume: { response: { status: 2xx } } }
  - send: read
    from: amf
    expect:
      - requirement: nrf-unknown-resource-gets-404
        response: { status: 404 }
---
id: nrf.retrieval.may-list
title: The NRF lets an AMF list instances
given: { udm: { nudm-sdm: {} } }
steps:
  - send: list
    expect:
      - requirement: nrf-lets-instances-be-listed
        # Only policy excuses it, with 403. Any other error is for the cases that follow.
        response: { status: [2xx, 400, 404, 405, 5xx] }
---
id: nrf.retrieval.list
title: A list has the instances of its type that are registered, and no others
needs: [list-retrieval]
given: { udm: { nudm-sdm: {} }, udm-2: { nudm-sdm: {} } }
steps:
  - send: list
    omit: [nf-type]
    expect:
      - requirement: list-has-the-instances
        found: { includes: [amf, udm, udm-2] }
  - send: list
    expect:
      - requirement: list-has-the-instances
        found: { includes: [udm, udm-2] }
      - requirement: list-has-no-others
        found: { excludes: [amf] }
  - { send: deregister, assume: { response: { status: 2xx } } }
  - send: list
    expect:
      - requirement: list-has-the-instances
        found: { includes: [udm-2] }
      - requirement: list-has-no-others
        found: { excludes: [udm] }
---
id: nrf.retrieval.empty-list
title: A list of a type that nobody has is empty
needs: [list-retrieval]
given: { udm: { nudm-sdm: {} } }
steps:
  - send: list
    members: { nf-type: N3IWF }
    expect:
      - requirement: list-has-no-others
        response: { status: 200 }
        found: { excludes: [amf, udm] }
---
id: nrf.retrieval.list-limit
title: A list has no more instances than its limit
needs: [list-retrieval]
given: { udm: { nudm-sdm: {} }, udm-2: { nudm-sdm: {} } }
steps:
  - { send: list, assume: { found: { includes: [udm, udm-2] } } }
  - send: list
    members: { limit: 1 }
    expect:
      - requirement: list-keeps-its-limit
        response: { status: 200, body: { has: { _links: { item: [{}] } } } }
        found: { atMost: 1 }
---
id: nrf.retrieval.list-pages
title: The NRF gives a list in pages
needs: [list-retrieval]
given: { udm: { nudm-sdm: {} }, udm-2: { nudm-sdm: {} } }
steps:
  - { send: list, assume: { found: { includes: [udm, udm-2] } } }
  - send: list
    members: { page-number: 2, page-size: 1 }
    expect:
      - requirement: nrf-pages-lists
        response: { status: 200, body: { has: { _links: { item: [{}] } } } }
        found: { atMost: 1 }
---
id: nrf.retrieval.list-tag
title: The entity tag of the list changes with its instances
needs: [list-retrieval]
steps:
  - send: list
    omit: [nf-type]
    onlyIf: { match: { response: { headers: { ETag: present } } }, otherwise: The NRF gives its list no entity tag. }
  - { send: register, assume: { response: { status: 2xx } } }
  - send: list
    omit: [nf-type]
    assume: { found: { includes: [udm] } }
    expect:
      - requirement: list-tag-follows-the-instances
        response: { headers: { ETag: { omits: [<etag-1>] } } }
