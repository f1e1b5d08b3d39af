# yaml-language-server: $schema=../schemas/nrf-vector.json
id: nrf.management.register-and-deregister
title: A profile is registered with 201, removed with 204, and then unknown
steps:
  - send: register
    expect:
      - requirement: registration-gets-201
        response: { status: 201, headers: { Location: present } }
  - send: deregister
    expect:
      - requirement: deregistration-gets-204
        response: { status: 204 }
  - send: deregister
    expect:
      - requirement: unknown-instance-gets-404
        response: { status: 404 }
