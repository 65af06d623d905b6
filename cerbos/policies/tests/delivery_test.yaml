# Whatever is not listed under `expected` must be denied.
name: delivery
resources:
  delivery: { kind: delivery, id: "1" }
tests:
  - name: only admins see, retry and discard deliveries
    input:
      principals: [alice, bob, carol, dave, dba_only]
      resources: [delivery]
      actions: [read, retry, discard, create]
    expected:
      - principal: carol
        resource: delivery
        actions: { read: EFFECT_ALLOW, retry: EFFECT_ALLOW, discard: EFFECT_ALLOW }
