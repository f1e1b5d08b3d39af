# An AMF's dealings with a UDM (TS 29.503).
nfType: UDM
consumerType: AMF
operations:
  read:
    method: GET
    path: /nudm-sdm/v2/<supi>/am-data
    scope: nudm-sdm:am-data:read
    wrongMethod: DELETE
    answer: { status: 200, body: { subscribedUeAmbr: { uplink: 100 Mbps, downlink: 500 Mbps } } }
  create:
    method: PUT
    path: /nudm-uecm/v1/<supi>/registrations/amf-3gpp-access
    scope: nudm-uecm:amf-registration:write
    body:
      amfInstanceId: <nfInstanceId>
      deregCallbackUri: <callback>
      guami: &guami { plmnId: { mcc: <mcc>, mnc: <mnc> }, amfId: "010041" }
      ratType: NR
    # This resource has no DELETE: an AMF deregisters by purging.
    delete:
      method: PATCH
      scope: nudm-uecm:amf-registration:write
      mediaType: application/merge-patch+json
      body: { guami: *guami, purgeFlag: true }
  subscribe:
    method: POST
    path: /nudm-sdm/v2/<supi>/sdm-subscriptions
    scope: nudm-sdm:sdm-subscriptions:create
    body:
      nfInstanceId: <nfInstanceId>
      callbackReference: <callback>
      monitoredResourceUris: &monitored [<apiRoot>/nudm-sdm/v2/<supi>/am-data]
    update:
      method: PATCH
      scope: nudm-sdm:sdm-subscriptions:modify
      mediaType: application/merge-patch+json
      body: { monitoredResourceUris: *monitored }
      answer: { status: 200 }
    delete: { method: DELETE, scope: nudm-sdm:sdm-subscriptions:modify }
    notification:
      type: Nudm_SDM_Notification; apiversion=2
      uriMember: callbackReference
      body:
        notifyItems:
          - resourceId: <apiRoot>/nudm-sdm/v2/<supi>/am-data
            changes: [{ op: REPLACE, path: /rfspIndex, newValue: 2 }]
