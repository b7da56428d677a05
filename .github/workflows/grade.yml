# Grades a learner's fork on every push, and shows the result in the run's summary.
#
# A fork of a public repository is public. For graded work, see the book's page on teaching.
#
# Optional repository variables:
#   WORKBOOK_COURSE     the OWNER/NAME that the checks come from; by default, the repository that this one was forked from
#   WORKBOOK_CHAPTERS   the chapters to grade, such as 0-5
#   WORKBOOK_SEED       the seed for random inputs
name: Grade

on: [push, workflow_dispatch]

permissions:
  contents: read

jobs:
  grade:
    if: ${{ github.event.repository.fork || vars.WORKBOOK_COURSE != '' }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    env:
      COURSE: ${{ vars.WORKBOOK_COURSE }}
      CHAPTERS: ${{ vars.WORKBOOK_CHAPTERS }}
      SEED: ${{ vars.WORKBOOK_SEED || github.run_id }}
    steps:
      - uses: actions/checkout@v7
        with:
          path: submission
          persist-credentials: false
      - name: Install the grader from the original course
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          course="${COURSE:-$(gh api "repos/$GITHUB_REPOSITORY" --jq .parent.full_name)}"
          cargo install --locked --debug --bin workbook --git "$GITHUB_SERVER_URL/$course" huffman-workbook
      - name: Grade
        run: |
          workbook grade submission --seed "$SEED" ${CHAPTERS:+--chapters "$CHAPTERS"} | tee grade.txt
          sed 's/^/    /' grade.txt >> "$GITHUB_STEP_SUMMARY"
