# Whatever is not listed under `expected` must be denied.
name: api_token
resources:
  alices: { kind: api_token, id: "1", attr: { owner_id: alice, asked_with_token: false } }
  alices_by_token: { kind: api_token, id: "2", attr: { owner_id: alice, asked_with_token: true } }
  unsaid: { kind: api_token, id: "3", attr: { owner_id: alice } }
tests:
  - name: a token is its owner's alone, and makes no other, whatever roles they hold
    input:
      principals: [alice, alice_with_every_role, bob, carol]
      resources: [alices, alices_by_token, unsaid]
      actions: [create, read, revoke]
    expected:
      - principals: [alice, alice_with_every_role]
        resource: alices
        actions: { create: EFFECT_ALLOW, read: EFFECT_ALLOW, revoke: EFFECT_ALLOW }
      - principals: [alice, alice_with_every_role]
        resource: alices_by_token
        actions: { read: EFFECT_ALLOW, revoke: EFFECT_ALLOW }
