# Copy this to .github/workflows/, and set the repository variable MAPLEFIX_SOURCE to where your copy of Maplefix is:
# a git URL with a tag or commit (git+https://HOST/OWNER/maplefix.git@COMMIT), or the path of a wheel or checkout.
name: OMS tests
on: [push, pull_request]
permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    env:
      MAPLEFIX_SOURCE: ${{ vars.MAPLEFIX_SOURCE }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - name: Install
        run: python -m pip install "${MAPLEFIX_SOURCE:?set the repository variable}" -r requirements.txt
      - name: Test
        run: python -m pytest --junitxml=report.xml
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: report
          path: report.xml
