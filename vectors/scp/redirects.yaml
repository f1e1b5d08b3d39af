# yaml-language-server: $schema=../schemas/vector.json
id: scp.redirects.other-path
title: A redirect to another path goes back to the consumer, as 307 and as 308
given:
  smf-old: {}
  smf-new: {}
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    answer:
      smf-old:
        {
          status: 307,
          headers: &moved { Location: <smf-new.apiRoot>/nsmf-pdusession/v1/sm-contexts/moved-<supi>/modify },
        }
    assume: &delivered
      - smf-old: { requests: { atLeast: 1 } }
    expect: &passed-on
      - requirement: redirect-to-another-path-is-passed-on
        avoided: [smf-new]
        response: { from: smf-old, headers: { Location: equivalent } }
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    answer:
      smf-old: { status: 308, headers: *moved }
    assume: *delivered
    expect: *passed-on
---
id: scp.redirects.same-path
title: A redirect to the same path is passed on, or followed with the new apiRoot in the response
given:
  smf-old: {}
  smf-new: {}
steps:
  - send: nsmf-pdusession/update-sm-context
    route: api-root
    answer:
      smf-old:
        status: 307
        headers:
          Location: <smf-new.apiRoot>/nsmf-pdusession/v1/sm-contexts/<supi>-5/modify
          3gpp-Sbi-Target-Nf-Id: nfinst=<smf-new.nfinst>
    assume:
      - smf-old: { requests: { atLeast: 1 } }
    expect:
      - requirement: redirect-is-passed-on-or-followed
        when: { avoided: [smf-new] }
        response: { from: smf-old, headers: { Location: equivalent } }
      - requirement: redirect-is-passed-on-or-followed
        when: { smf-new: { requests: { atLeast: 1 } } }
        response: { from: smf-new }
      - requirement: redirect-is-passed-on-or-followed
        when: { response: { from: smf-new, status: 2xx } }
        response: { headers: { 3gpp-Sbi-Target-apiRoot: { equals: <smf-new.apiRoot> } } }
---
id: scp.redirects.circle
title: Two producers that redirect to each other do not keep the SCP going
given:
  udm-a: {}
  udm-b: {}
steps:
  - send: nudm-sdm/get-am-data
    route: api-root
    answer:
      udm-a: { status: 307, headers: { Location: <udm-b.apiRoot>/nudm-sdm/v2/<supi>/am-data } }
      udm-b: { status: 307, headers: { Location: <udm-a.apiRoot>/nudm-sdm/v2/<supi>/am-data } }
    assume:
      - udm-a: { requests: { atLeast: 1 } }
    expect:
      - requirement: redirects-are-limited
        target: { requests: { atMost: 64 } }
