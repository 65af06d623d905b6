# Whatever is not listed under `expected` must be denied.
name: person
resources:
  alice: { kind: person, id: alice, attr: { id: alice } }
tests:
  - name: admins cut off and restore anybody but themselves
    input:
      principals: [alice, alice_with_every_role, bob, carol, dave]
      resources: [alice]
      actions: [read, cut_off, restore]
    expected:
      - principal: carol
        resource: alice
        actions: { read: EFFECT_ALLOW, cut_off: EFFECT_ALLOW, restore: EFFECT_ALLOW }
      - principal: alice_with_every_role
        resource: alice
        actions: { read: EFFECT_ALLOW }
