# An AMF's dealings with an SMF (TS 29.502). The SM context is also the subscription to its status.
nfType: SMF
consumerType: AMF
operations:
  subscribe:
    method: POST
    path: /nsmf-pdusession/v1/sm-contexts
    implicit: true
    body:
      supi: <supi>
      pduSessionId: 5
      dnn: internet
      sNssai: { sst: 1 }
      servingNfId: <nfInstanceId>
      guami: { plmnId: &plmn { mcc: <mcc>, mnc: <mnc> }, amfId: "010041" }
      servingNetwork: *plmn
      requestType: INITIAL_REQUEST
      anType: 3GPP_ACCESS
      ratType: NR
      n1SmMsg: { contentId: n1 }
      smContextStatusUri: <callback>
    # PDU SESSION ESTABLISHMENT REQUEST for session 5: IPv4, SSC mode 1.
    binaryPart: { contentId: n1, mediaType: application/vnd.3gpp.5gnas, hex: "2e0501c1ffff91a1" }
    answer: { status: 201, body: { upCnxState: ACTIVATING } }
    update: { method: POST, path: /modify, body: { upCnxState: DEACTIVATED } }
    delete: { method: POST, path: /release }
    notification:
      type: Nsmf_PDUSession_smContextStatusNotification
      uriMember: smContextStatusUri
      body: { statusInfo: { resourceStatus: RELEASED } }
