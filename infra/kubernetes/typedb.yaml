# Each replica is a server of its own, not a cluster. List it in TYPEDB_URL or TYPEDB_DEDICATED_URL.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: typedb
spec:
  serviceName: typedb
  replicas: 2
  selector:
    matchLabels: { app: typedb }
  template:
    metadata:
      labels: { app: typedb }
    spec:
      automountServiceAccountToken: false
      containers:
        - name: typedb
          image: typedb/typedb:3.12.3
          args: ["--diagnostics.reporting.metrics=false", "--diagnostics.reporting.errors=false"]
          ports: [{ name: http, containerPort: 8000 }]
          readinessProbe: { httpGet: { path: /health, port: http } }
          volumeMounts: [{ name: data, mountPath: /var/lib/typedb/data }]
          resources:
            requests: { cpu: "1", memory: 4Gi }
  volumeClaimTemplates:
    - metadata: { name: data }
      spec:
        accessModes: [ReadWriteOnce]
        resources: { requests: { storage: 50Gi } }
---
apiVersion: v1
kind: Service
metadata:
  name: typedb
spec:
  clusterIP: None
  selector: { app: typedb }
  ports: [{ name: http, port: 8000 }]
---
# Any TypeDB user can read and delete any database, so only Typeloom may reach these servers.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: typedb
spec:
  podSelector:
    matchLabels: { app: typedb }
  policyTypes: [Ingress]
  ingress:
    - from: [{ podSelector: { matchLabels: { part-of: typeloom } } }]
      ports: [{ port: 8000 }]
