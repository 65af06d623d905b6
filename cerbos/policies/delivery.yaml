apiVersion: api.cerbos.dev/v1
resourcePolicy:
  resource: delivery
  version: default
  schemas:
    principalSchema: { ref: "cerbos:///principal.json" }
    resourceSchema: { ref: "cerbos:///delivery.json" }
  rules:
    - name: admins-look-after-the-queue
      actions: [read, retry, discard]
      effect: EFFECT_ALLOW
      roles: [admin]
