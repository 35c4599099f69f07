openapi: 3.1.0
info:
  title: Prequal
  version: "1"
  description: >-
    Checks seismic steel moment connections. The server listens on loopback only and keeps nothing between requests.
    Later versions may add fields to any answer.
  license: {name: Apache-2.0, identifier: Apache-2.0}
servers:
  - url: /
paths:
  /api/v1/check:
    post:
      operationId: check
      summary: Check every connection of a job
      description: A failing or invalid connection is a result, not an error, so the status is 200. Read each verdict.
      parameters:
        - $ref: "#/components/parameters/code"
        - $ref: "#/components/parameters/units"
        - $ref: "#/components/parameters/only"
        - $ref: "#/components/parameters/name"
        - {name: format, in: query, schema: {enum: [json, text, csv, html, pdf], default: json}}
        - name: detail
          in: query
          description: How much an HTML or PDF report holds.
          schema: {enum: [full, brief, summary], default: full}
      requestBody: {$ref: "#/components/requestBodies/Job"}
      responses:
        "200":
          description: The report
          content:
            application/json: {schema: {$ref: "#/components/schemas/Result"}}
            text/plain: {}
            text/csv: {}
            text/html: {}
            application/pdf: {}
        "400": {$ref: "#/components/responses/Unusable"}
        "413": {$ref: "#/components/responses/TooLarge"}
        default: {$ref: "#/components/responses/Other"}
  /api/v1/compare:
    post:
      operationId: compare
      summary: Check the same details under several codes
      parameters:
        - {name: code, in: query, required: true, schema: {type: array, minItems: 2, items: {type: string}}}
        - $ref: "#/components/parameters/units"
        - $ref: "#/components/parameters/only"
        - $ref: "#/components/parameters/name"
      requestBody: {$ref: "#/components/requestBodies/Job"}
      responses:
        "200":
          description: Each check under each code, differences first
          content:
            application/json: {schema: {$ref: "#/components/schemas/Comparison"}}
        "400": {$ref: "#/components/responses/Unusable"}
        "413": {$ref: "#/components/responses/TooLarge"}
        default: {$ref: "#/components/responses/Other"}
  /api/v1/fix:
    post:
      operationId: fix
      summary: Find the smallest practical change that clears each failure
      parameters:
        - $ref: "#/components/parameters/code"
        - $ref: "#/components/parameters/units"
        - $ref: "#/components/parameters/only"
        - $ref: "#/components/parameters/name"
      requestBody: {$ref: "#/components/requestBodies/Job"}
      responses:
        "200":
          description: The remedies
          content:
            application/json: {schema: {$ref: "#/components/schemas/Fixes"}}
        "400": {$ref: "#/components/responses/Unusable"}
        "413": {$ref: "#/components/responses/TooLarge"}
        default: {$ref: "#/components/responses/Other"}
  /api/v1/letter:
    post:
      operationId: letter
      summary: Write numbered plan-check comments
      parameters:
        - $ref: "#/components/parameters/code"
        - $ref: "#/components/parameters/units"
        - $ref: "#/components/parameters/name"
        - {name: format, in: query, schema: {enum: [markdown, html, pdf], default: markdown}}
      requestBody: {$ref: "#/components/requestBodies/Job"}
      responses:
        "200":
          description: The letter
          content: {text/markdown: {}, text/html: {}, application/pdf: {}}
        "400": {$ref: "#/components/responses/Unusable"}
        "413": {$ref: "#/components/responses/TooLarge"}
        default: {$ref: "#/components/responses/Other"}
  /api/v1/codes:
    get:
      operationId: codes
      summary: List the codes
      responses:
        "200":
          description: The codes, each with the connection types that it covers
          content:
            application/json: {schema: {$ref: "#/components/schemas/Codes"}}
        default: {$ref: "#/components/responses/Other"}
  /api/v1/rules:
    get:
      operationId: rules
      summary: List the checks of a code, and the clauses that are not checked
      parameters:
        - {name: code, in: query, required: true, schema: {type: string}}
      responses:
        "200":
          description: The clause catalogue
          content:
            application/json: {schema: {$ref: "#/components/schemas/Rules"}}
        "400": {$ref: "#/components/responses/Unusable"}
        default: {$ref: "#/components/responses/Other"}
  /api/v1/sections:
    get:
      operationId: sections
      summary: List the section table
      parameters:
        - {name: units, in: query, schema: {enum: [us, si], default: us}}
      responses:
        "200":
          description: The sections
          content:
            application/json: {schema: {$ref: "#/components/schemas/Sections"}}
        "400": {$ref: "#/components/responses/Unusable"}
        default: {$ref: "#/components/responses/Other"}
  /api/v1/openapi.json:
    get:
      operationId: openapi
      summary: Get this description
      responses:
        "200":
          description: The OpenAPI document
          content: {application/json: {}}
        default: {$ref: "#/components/responses/Other"}
components:
  parameters:
    code:
      name: code
      in: query
      description: A code's id or alias. It overrides the job's own.
      schema: {type: string}
    units:
      name: units
      in: query
      description: The units of results, and of bare numbers in a job that states none.
      schema: {enum: [us, si]}
    only:
      name: only
      in: query
      description: The ids of the connections to report.
      schema: {type: array, items: {type: string}}
    name:
      name: name
      in: query
      description: What messages call a job that is the whole body. A known extension decides its format.
      schema: {type: string, default: job}
  requestBodies:
    Job:
      required: true
      description: >-
        A job in YAML or JSON, or a schedule in CSV, TSV or XLSX, of at most 16 MB. The content tells the format,
        whatever the media type. Send a form to add general notes or earlier submittals.
      content:
        application/json: {schema: {type: object, required: [connections]}}
        application/yaml: {}
        text/csv: {}
        application/octet-stream: {}
        multipart/form-data:
          schema:
            type: object
            required: [job]
            properties:
              job: {contentMediaType: application/octet-stream}
              defaults: {contentMediaType: application/octet-stream, description: General notes}
              since:
                type: array
                description: For a letter only. The earlier submittals, the oldest first.
                items: {contentMediaType: application/octet-stream}
  responses:
    Unusable:
      description: The job or a parameter cannot be used at all
      content:
        application/json: {schema: {$ref: "#/components/schemas/Errors"}}
    TooLarge:
      description: The body is larger than 16 MB
      content:
        application/json: {schema: {$ref: "#/components/schemas/Errors"}}
    Other:
      description: A foreign Host or Origin (403), a form that does not state its length (411), or a bug (500)
      content:
        application/json: {schema: {$ref: "#/components/schemas/Errors"}}
  schemas:
    Texts: {type: array, items: {type: string}}
    Verdict: {enum: [pass, incomplete, fail, invalid]}
    Status: {enum: [pass, fail, missing, not-applicable, advisory, manual]}
    Problems:
      type: array
      items:
        type: object
        required: [file, line, field, message]
        properties:
          file: {type: string}
          line: {type: integer, description: From 1; 0 for the file as a whole}
          cell: {type: string, description: "In a schedule, such as C4"}
          field: {type: string, description: "A field's path, or a parameter; empty if there is none"}
          message: {type: string}
    Errors:
      type: object
      required: [errors]
      properties:
        errors: {$ref: "#/components/schemas/Problems"}
    Result:
      type: object
      required: [format, project, code, units, connections]
      properties:
        format: {const: 1}
        project: {type: string}
        code: {type: string}
        units: {enum: [us, si]}
        amendments: {$ref: "#/components/schemas/Texts"}
        errors: {$ref: "#/components/schemas/Problems"}
        warnings: {$ref: "#/components/schemas/Problems"}
        connections: {type: array, items: {$ref: "#/components/schemas/Connection"}}
    Connection:
      type: object
      required: [id, verdict, errors, findings, quantities, audit]
      properties:
        id: {type: string}
        location: {type: string}
        type: {type: [string, "null"]}
        verdict: {$ref: "#/components/schemas/Verdict"}
        errors: {$ref: "#/components/schemas/Problems"}
        warnings: {$ref: "#/components/schemas/Problems"}
        findings: {type: array, items: {$ref: "#/components/schemas/Finding"}}
        quantities: {type: object, additionalProperties: {$ref: "#/components/schemas/Quantity"}}
        audit: {type: array, items: {$ref: "#/components/schemas/Claim"}}
        assumptions: {$ref: "#/components/schemas/Texts"}
        unused: {$ref: "#/components/schemas/Texts", description: The fields on which no finding rests}
    Finding:
      type: object
      required: [check, status, standard, clause, message, uses, needs]
      properties:
        check: {type: string}
        title: {type: string}
        status: {$ref: "#/components/schemas/Status"}
        standard: {type: string}
        clause: {type: string}
        basis: {enum: [text, secondary, interpretation, amendment]}
        value: {type: number}
        limit: {type: number}
        unit: {type: string}
        ratio: {type: number, description: "Above 1 is beyond the limit, for minima too"}
        message: {type: string}
        uses: {$ref: "#/components/schemas/Texts", description: The symbols that the rule looked at}
        needs: {$ref: "#/components/schemas/Texts", description: The fields on which a missing outcome hangs}
    Quantity:
      type: object
      required: [value, unit]
      properties:
        value: {type: number}
        unit: {type: string}
        formula: {type: string}
        uses: {$ref: "#/components/schemas/Texts"}
        clause: {type: string}
        source: {type: string, description: "For an input, its field or table"}
    Claim:
      type: object
      required: [symbol, status]
      properties:
        symbol: {type: string}
        written: {type: string}
        claimed: {type: number}
        value: {type: number}
        unit: {type: string}
        status: {enum: [agrees, origin, carried, unchecked]}
        side: {enum: [unsafe, safe, neither]}
        follows: {$ref: "#/components/schemas/Texts"}
        flatters: {$ref: "#/components/schemas/Texts"}
        message: {type: string}
    Comparison:
      type: object
      required: [codes, connections]
      properties:
        codes: {$ref: "#/components/schemas/Texts"}
        connections:
          type: array
          items:
            type: object
            required: [id, verdicts, checks]
            properties:
              id: {type: string}
              verdicts: {type: object, additionalProperties: {$ref: "#/components/schemas/Verdict"}}
              errors: {$ref: "#/components/schemas/Problems"}
              checks:
                type: array
                items:
                  type: object
                  required: [check, statuses]
                  properties:
                    check: {type: string}
                    title: {type: string}
                    differs: {type: boolean}
                    statuses: {type: object, additionalProperties: {$ref: "#/components/schemas/Status"}}
                    findings: {type: object, additionalProperties: {$ref: "#/components/schemas/Finding"}}
    Fixes:
      type: object
      required: [code, connections]
      properties:
        code: {type: string}
        connections:
          type: array
          items:
            type: object
            required: [id, verdict, remedies]
            properties:
              id: {type: string}
              verdict: {$ref: "#/components/schemas/Verdict"}
              errors: {$ref: "#/components/schemas/Problems"}
              remedies: {type: array, items: {$ref: "#/components/schemas/Remedy", required: [check]}}
              unresolved:
                type: array
                items: {type: object, properties: {check: {type: string}, reason: {type: string}}}
              together: {$ref: "#/components/schemas/Remedy"}
    Remedy:
      type: object
      required: [changes]
      properties:
        check: {type: string}
        changes: {type: object, description: New values by field path, additionalProperties: {type: [number, string, boolean]}}
        alsoAt: {$ref: "#/components/schemas/Texts", description: The other connections on the same column}
        needs: {$ref: "#/components/schemas/Texts"}
        dropped: {$ref: "#/components/schemas/Texts", description: The fields that would no longer hold and were left out}
        stillFailing: {$ref: "#/components/schemas/Texts"}
        verdict: {$ref: "#/components/schemas/Verdict"}
        status: {$ref: "#/components/schemas/Status"}
        ratio: {type: number}
        alternatives: {type: array, items: {$ref: "#/components/schemas/Remedy"}}
    Codes:
      type: array
      items:
        type: object
        required: [id, standard, description, aliases, types]
        properties:
          id: {type: string}
          standard: {type: string}
          description: {type: string}
          aliases: {$ref: "#/components/schemas/Texts"}
          types: {$ref: "#/components/schemas/Texts"}
    Rules:
      type: object
      required: [code, checks, notChecked]
      properties:
        code: {type: string}
        checks:
          type: array
          items:
            type: object
            required: [check, title, requires, types, standard, clause, basis, kind]
            properties:
              types: {$ref: "#/components/schemas/Texts"}
              kind: {enum: [requirement, advisory, manual]}
        notChecked: {type: array, items: {type: object, required: [clause, subject, reason]}}
    Sections:
      type: array
      items:
        type: object
        required: [name, d, bf, tw, tf, k, A, Zx, ry, weight]
        properties:
          name: {type: string}
          metricName: {type: string}
        additionalProperties: {type: number}
