# What a role owes as an HTTP/2 client.
formatVersion: 1
role: [scp, producer, consumer]
requirements:
  ROLE-finishes-after-goaway:
    clause: 5.2.6
    level: should
    text: A request that a graceful GOAWAY has accepted is finished, and later ones take a new connection.
    faults: [gives-up-at-goaway]
  ROLE-sends-accepted-request-once:
    clause: 5.2.8
    level: should
    text: A POST that a GOAWAY has accepted is not sent again.
    derived: The clause has a client retry such a request only where it was not processed, as does RFC 9110 9.2.2.
    faults: [repeats-accepted-request]
  ROLE-retries-unprocessed:
    clause: 5.2.8
    level: should
    text: A request that is not idempotent is sent again when REFUSED_STREAM or GOAWAY left it unprocessed.
    faults: [never-retries-unprocessed]
  ROLE-limits-retries:
    clause: 5.2.8
    level: shall
    text: The retries of one request are limited.
    derived: The clause names no number. We take a hundred attempts in a row for no limit.
    faults: [retries-for-ever]
  ROLE-pings-rarely:
    clause: 5.2.6
    level: shall
    text: As a client, the system sends a PING no more often than every 60 s on each connection.
    faults: [pings-with-each-request]
  ROLE-reconnects:
    clause: 5.2.6
    level: should
    text: After a peer has closed an idle connection, the next request takes a new one.
    derived: The clause has HTTP/2 supported as RFC 9113 defines it, where either side may close a connection.
    faults: [first-request-after-close-fails]
