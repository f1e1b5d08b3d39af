# Known failures. Give each its reason: reports show it.
formatVersion: 1
known:
  - case: scp.messages.via
    requirement: via-on-requests
    reason: No reason given yet. First seen on 2026-12-21.
