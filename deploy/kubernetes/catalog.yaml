# What can be requested. Replace this entry with your own.
entitlements:
  - id: production-read
    name: Production read-only
    description: Recorded here, and granted by hand until it has a connector.
    default_duration: 1h
    max_duration: 8h
