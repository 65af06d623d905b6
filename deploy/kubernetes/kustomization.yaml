# Daypass on Kubernetes 1.29 or later, with the CloudNativePG operator installed.
# docs/deployment.md says what to set, and which Secrets to create first.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: daypass

resources:
  - namespace.yaml
  - database.yaml
  - api.yaml
  - worker.yaml
  - web.yaml
  - collector.yaml

images:
  - name: daypass
    newName: registry.example.com/daypass
    newTag: 0.1.0

configMapGenerator:
  - name: daypass-settings
    envs: [settings.env]
  - name: daypass-catalog
    files: [catalog.yaml]
  - name: collector
    files: [collector-config.yaml]
