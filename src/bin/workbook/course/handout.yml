# Shows your report card after every push, in the run's summary. It needs nothing from outside this repository.
name: Check

on: [push, workflow_dispatch]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    defaults:
      run:
        shell: bash
    steps:
      - name: Refuse a public repository
        if: ${{ !github.event.repository.private }}
        run: |
          echo "::error::Anyone can read your answers. Keep your work in a private repository, and not in a fork."
          exit 1
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: cargo workbook status | sed 's/^/    /' | tee -a "$GITHUB_STEP_SUMMARY"
