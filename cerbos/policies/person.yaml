apiVersion: api.cerbos.dev/v1
resourcePolicy:
  resource: person
  version: default
  schemas:
    principalSchema: { ref: "cerbos:///principal.json" }
    resourceSchema: { ref: "cerbos:///person.json" }
  rules:
    - name: admins-cut-off-and-restore
      actions: [read, cut_off, restore]
      effect: EFFECT_ALLOW
      roles: [admin]

    # So an admin always remains, who can let the others back in.
    - name: never-oneself
      actions: [cut_off, restore]
      effect: EFFECT_DENY
      roles: ["*"]
      condition:
        match: { expr: R.attr.id == P.id }
