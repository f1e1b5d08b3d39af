# What every role owes as an HTTP/2 server. ROLE stands for each.
formatVersion: 1
role: [scp, producer, consumer, nrf]
requirements:
  ROLE-answers-ping:
    clause: 5.2.6
    level: shall
    text: A PING is acknowledged with its own data, by a server and by a client.
    faults: [garbles-ping-ack]
  ROLE-ignores-stream-priority:
    clause: 6.8.3
    level: shall
    text: A request with stream priority, in HEADERS and in a PRIORITY frame, is served like any other.
    faults: [refuses-stream-priority]
  ROLE-offers-current-tls:
    spec: TS 33.210
    clause: 6.2.1
    level: shall
    text: Both TLS 1.2 and TLS 1.3 are supported (TS 33.501 13.1.0).
  ROLE-refuses-old-tls:
    spec: TS 33.210
    clause: 6.2.1
    level: shall
    text: TLS 1.0 and TLS 1.1 are not supported (TS 33.501 13.1.0).
  ROLE-can-manage-connections:
    clause: 5.2.6
    level: shall
    text: The system is able to open several connections to a peer, to test one by PING as its operator sets, and to end one with GOAWAY.
    notObservable: When it does so is its own choice, and one that never does looks the same as one that cannot.
