formatVersion: 1
role: [scp, producer, nrf]
requirements:
  ROLE-takes-several-connections:
    clause: 5.2.6
    level: shall
    text: A peer is served on two connections at once.
    derived: The clause has every endpoint support at least two connections to a peer. We infer that the peer takes them.
    faults: [one-connection-only]
