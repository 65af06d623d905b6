# The one Cerbos configuration: `daypass up`, the tests, Compose and Kubernetes all start from it.
server:
  # Cerbos listens on every interface unless told otherwise. Compose opens gRPC to its own network.
  grpcListenAddr: "127.0.0.1:3593"
  httpListenAddr: "127.0.0.1:3592"
  apiExplorerEnabled: false
engine:
  # Without this, a DENY whose condition fails to evaluate is skipped, and the action is allowed.
  strictEvaluation: true
schema:
  enforcement: reject
storage:
  driver: disk
  disk:
    directory: /policies
    watchForChanges: false
telemetry:
  disabled: true
