apiVersion: v1
kind: Namespace
metadata:
  name: daypass
  labels:
    pod-security.kubernetes.io/enforce: restricted
