# An SMF's dealings with an AMF (TS 29.518). Namf_Communication has no GET, so there is no "read".
nfType: AMF
consumerType: SMF
operations:
  create:
    method: POST
    path: /namf-comm/v1/ue-contexts/<supi>/n1-n2-messages/subscriptions
    scope: namf-comm:n1-n2-messages
    wrongMethod: PUT
    body: { n1MessageClass: SM, n1NotifyCallbackUri: <callback>, nfId: <nfInstanceId> }
    answer: { status: 201, body: { n1n2NotifySubscriptionId: "1" } }
    delete: { method: DELETE, scope: namf-comm:n1-n2-messages }
  subscribe:
    method: POST
    path: /namf-comm/v1/subscriptions
    body: { amfStatusUri: <callback> }
    update: { method: PUT, body: { amfStatusUri: <callback> } }
    delete: { method: DELETE }
    notification:
      type: Namf_Communication_AMFStatusChangeNotify
      uriMember: amfStatusUri
      body:
        amfStatusInfoList:
          - { guamiList: [{ plmnId: { mcc: <mcc>, mnc: <mnc> }, amfId: "010041" }], statusChange: AMF_AVAILABLE }
