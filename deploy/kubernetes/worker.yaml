apiVersion: apps/v1
kind: Deployment
metadata:
  name: worker
spec:
  replicas: 2
  selector:
    matchLabels: { app: worker }
  template:
    metadata:
      labels: { app: worker }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        seccompProfile: { type: RuntimeDefault }
      initContainers:
        - name: migrate
          image: daypass
          command: [node, apps/api/dist/migrate.js]
          env:
            - &database
              name: DATABASE_URL
              valueFrom:
                secretKeyRef: { name: database-app, key: uri }
          securityContext: &restricted
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
      containers:
        - name: worker
          image: daypass
          command: [node, apps/api/dist/worker.js]
          envFrom:
            - configMapRef: { name: daypass-settings }
            - secretRef: { name: daypass }
            # The connectors' credentials, which nothing else gets.
            - secretRef: { name: daypass-connectors, optional: true }
          env:
            - *database
            - { name: WORKER_PORT, value: "8081" }
          ports:
            - { name: http, containerPort: 8081 }
          volumeMounts:
            - { name: catalog, mountPath: /etc/daypass, readOnly: true }
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            timeoutSeconds: 5
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            initialDelaySeconds: 20
            timeoutSeconds: 5
          resources:
            requests: { cpu: 100m, memory: 256Mi }
            limits: { memory: 1Gi }
          securityContext: *restricted
      volumes:
        - { name: catalog, configMap: { name: daypass-catalog } }
