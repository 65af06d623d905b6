apiVersion: apps/v1
kind: Deployment
metadata:
  name: collector
spec:
  selector:
    matchLabels: { app: collector }
  template:
    metadata:
      labels: { app: collector }
    spec:
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: collector
          image: otel/opentelemetry-collector:0.149.0
          args: [--config=/etc/collector/collector-config.yaml]
          ports:
            - { name: otlp, containerPort: 4318 }
            - { name: metrics, containerPort: 8889 }
          volumeMounts:
            - { name: config, mountPath: /etc/collector, readOnly: true }
          readinessProbe:
            tcpSocket: { port: otlp }
          resources:
            requests: { cpu: 50m, memory: 128Mi }
            limits: { memory: 512Mi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
      volumes:
        - { name: config, configMap: { name: collector } }
---
apiVersion: v1
kind: Service
metadata:
  name: collector
spec:
  selector: { app: collector }
  ports:
    - { name: otlp, port: 4318, targetPort: otlp }
    - { name: metrics, port: 8889, targetPort: metrics }
