# PostgreSQL and Redis are yours to provide. See docs/self-hosting.md for the secret that these expect.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [web.yaml, worker.yaml, typedb.yaml]
images:
  - { name: typeloom-web, newTag: "0.1.0" }
  - { name: typeloom-worker, newTag: "0.1.0" }
configMapGenerator:
  - name: typeloom
    literals:
      - TYPELOOM_URL=https://typeloom.example.com
      - TYPEDB_URL=http://typedb-0.typedb:8000
      - TYPEDB_DEDICATED_URL=http://typedb-1.typedb:8000
