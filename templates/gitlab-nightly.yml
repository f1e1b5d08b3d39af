# Copy to .gitlab-ci.yml, in a repository whose package.json depends on sbi-conform, and add a pipeline schedule.
# Each target has targets/NAME.yaml and baselines/NAME.yaml. See docs/nightly.md.
conformance:
  # The system must reach the mocks, which it cannot on the Docker executor's default bridge. Give this tag to a runner
  # with the shell executor, or with network_mode = "host" under [runners.docker]. Its address is the target's
  # lab.advertise.
  tags: [sbi-lab]
  image: node:22-bookworm
  timeout: 30m
  rules:
    - if: $CI_PIPELINE_SOURCE == "schedule" || $CI_PIPELINE_SOURCE == "web"
  parallel:
    matrix:
      - { TARGET: scp-a, PROFILE: correlation }
      - { TARGET: scp-b, PROFILE: binding }
  # One run at a time against each system.
  resource_group: conformance-$TARGET
  cache:
    key: conformance-$TARGET
    paths: [kept/$TARGET]
    when: always
  before_script:
    - command -v java || (apt-get update && apt-get install -y default-jre-headless)
    - npm ci
  script:
    - mkdir -p "out/$TARGET" "kept/$TARGET"
    - if [ -f "kept/$TARGET/history.json" ]; then cp "kept/$TARGET/history.json" "out/$TARGET/"; fi
    - >-
      npx --no-install sbi-conform run --target "targets/$TARGET.yaml" ${PROFILE:+--profile "$PROFILE"}
      --baseline "baselines/$TARGET.yaml" --long --retries 1 --out "out/$TARGET"
  after_script:
    - |
      if [ -f "out/$TARGET/results.json" ]; then
        if [ -f "kept/$TARGET/results.json" ]; then
          npx --no-install sbi-conform compare "kept/$TARGET" "out/$TARGET" --out "out/$TARGET" || true
        fi
        cp "out/$TARGET/results.json" "out/$TARGET/history.json" "kept/$TARGET/"
      fi
  artifacts:
    name: conformance-$TARGET
    when: always
    expire_in: 90 days
    paths: [out/$TARGET]
    exclude: [out/$TARGET/allure-results/**/*]
    reports:
      junit: out/$TARGET/junit.xml
