apiVersion: api.cerbos.dev/v1
resourcePolicy:
  resource: api_token
  version: default
  schemas:
    principalSchema: { ref: "cerbos:///principal.json" }
    resourceSchema: { ref: "cerbos:///api_token.json" }
  rules:
    - name: people-keep-their-own-tokens
      actions: [create, read, revoke]
      effect: EFFECT_ALLOW
      roles: ["*"]
      condition:
        match: { expr: R.attr.owner_id == P.id }

    # Otherwise a stolen token could outlive its own expiry and revocation.
    - name: a-token-makes-no-token
      actions: [create]
      effect: EFFECT_DENY
      roles: ["*"]
      condition:
        match: { expr: R.attr.asked_with_token }
