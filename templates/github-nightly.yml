# Copy to .github/workflows/conformance.yml, in a repository whose package.json depends on sbi-conform.
# Each target has targets/NAME.yaml and baselines/NAME.yaml. See docs/nightly.md.
name: SBI conformance

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  conformance:
    # The system must reach the mocks, so the steps run on the runner itself, whose address is the target's
    # lab.advertise. These actions need runner 2.327.1 or later.
    runs-on: [self-hosted, linux]
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        include:
          - { target: scp-a, profile: correlation }
          - { target: scp-b, profile: binding }
    # One run at a time against each system.
    concurrency: conformance-${{ matrix.target }}
    env:
      TARGET: ${{ matrix.target }}
      PROFILE: ${{ matrix.profile }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 22 }
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17 }
      - run: npm ci

      - name: Fetch the earlier nights
        uses: actions/cache/restore@v5
        with:
          path: kept/${{ matrix.target }}
          key: conformance/${{ matrix.target }}/${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: conformance/${{ matrix.target }}/

      - name: Test
        run: |
          mkdir -p "out/$TARGET" "kept/$TARGET"
          if [ -f "kept/$TARGET/history.json" ]; then cp "kept/$TARGET/history.json" "out/$TARGET/"; fi
          npx --no-install sbi-conform run --target "targets/$TARGET.yaml" ${PROFILE:+--profile "$PROFILE"} \
            --baseline "baselines/$TARGET.yaml" --long --retries 1 --out "out/$TARGET"

      - name: Compare with last night
        if: ${{ !cancelled() }}
        run: |
          if [ -f "out/$TARGET/results.json" ]; then
            if [ -f "kept/$TARGET/results.json" ]; then
              npx --no-install sbi-conform compare "kept/$TARGET" "out/$TARGET" --out "out/$TARGET" || true
            fi
            cp "out/$TARGET/results.json" "out/$TARGET/history.json" "kept/$TARGET/"
          fi

      - name: Keep this night, red or green
        if: ${{ !cancelled() }}
        uses: actions/cache/save@v5
        with:
          path: kept/${{ matrix.target }}
          key: conformance/${{ matrix.target }}/${{ github.run_id }}-${{ github.run_attempt }}

      - name: Publish the reports
        if: ${{ always() }}
        uses: actions/upload-artifact@v7
        with:
          name: conformance-${{ matrix.target }}
          path: |
            out/${{ matrix.target }}
            !out/${{ matrix.target }}/allure-results
