# The operator keeps the owner's credentials in the Secret "database-app".
apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: database
spec:
  instances: 3
  # A commit waits for one standby, so that a failover loses no decision and no audit event.
  minSyncReplicas: 1
  maxSyncReplicas: 1
  bootstrap:
    initdb:
      database: daypass
      owner: daypass
      # Under the default, C, a search would not fold the case of "É".
      localeCType: C.UTF-8
  storage:
    size: 10Gi
