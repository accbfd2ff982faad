PRAGMA foreign_keys = OFF;
CREATE TABLE "__EFMigrationsHistory" (
    "migration_id" TEXT NOT NULL CONSTRAINT "pk___ef_migrations_history" PRIMARY KEY,
    "product_version" TEXT NOT NULL
);
CREATE TABLE "account_tokens" (
    "hash" TEXT NOT NULL CONSTRAINT "pk_account_tokens" PRIMARY KEY,
    "purpose" INTEGER NOT NULL,
    "email" TEXT NULL,
    "expires_at" TEXT NOT NULL
);
CREATE TABLE "import_receipts" (
    "survey_id" TEXT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "origin" TEXT NULL,
    CONSTRAINT "pk_import_receipts" PRIMARY KEY ("survey_id", "fingerprint")
);
CREATE TABLE "organisers" (
    "id" TEXT NOT NULL CONSTRAINT "pk_organisers" PRIMARY KEY,
    "session_credential" TEXT NOT NULL,
    "user_name" TEXT NULL,
    "normalized_user_name" TEXT NULL,
    "email" TEXT NULL,
    "normalized_email" TEXT NULL,
    "email_confirmed" INTEGER NOT NULL,
    "password_hash" TEXT NULL,
    "security_stamp" TEXT NULL,
    "concurrency_stamp" TEXT NULL,
    "phone_number" TEXT NULL,
    "phone_number_confirmed" INTEGER NOT NULL,
    "two_factor_enabled" INTEGER NOT NULL,
    "lockout_end" TEXT NULL,
    "lockout_enabled" INTEGER NOT NULL,
    "access_failed_count" INTEGER NOT NULL
);
CREATE TABLE "outbox" (
    "id" INTEGER NOT NULL CONSTRAINT "pk_outbox" PRIMARY KEY AUTOINCREMENT,
    "type" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "created_at" TEXT NOT NULL,
    "trace_parent" TEXT NULL
);
CREATE TABLE "receipts" (
    "id" TEXT NOT NULL CONSTRAINT "pk_receipts" PRIMARY KEY,
    "fingerprint" TEXT NOT NULL,
    "is_accepted" INTEGER NOT NULL,
    "reply" TEXT NOT NULL,
    "created_at" TEXT NOT NULL
);
CREATE TABLE "suggestions" (
    "survey_id" TEXT NOT NULL CONSTRAINT "pk_suggestions" PRIMARY KEY,
    "version" INTEGER NOT NULL,
    "questions" TEXT NOT NULL
);
CREATE TABLE "api_keys" (
    "id" TEXT NOT NULL CONSTRAINT "pk_api_keys" PRIMARY KEY,
    "organiser_id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "created_at" TEXT NOT NULL,
    CONSTRAINT "fk_api_keys_organisers_organiser_id" FOREIGN KEY ("organiser_id") REFERENCES "organisers" ("id") ON DELETE CASCADE
);
CREATE TABLE "surveys" (
    "id" TEXT NOT NULL CONSTRAINT "pk_surveys" PRIMARY KEY,
    "owner_id" TEXT NULL,
    "title" TEXT NOT NULL,
    "description" TEXT NULL,
    "criteria" TEXT NOT NULL,
    "options" TEXT NOT NULL,
    "scale" INTEGER NOT NULL,
    "state" INTEGER NOT NULL,
    "deadline" TEXT NULL,
    "is_anonymous" INTEGER NOT NULL,
    "access" TEXT NOT NULL,
    "open_link_hash" TEXT NULL,
    "created_at" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "resent_at" TEXT NULL,
    CONSTRAINT "fk_surveys_organisers_owner_id" FOREIGN KEY ("owner_id") REFERENCES "organisers" ("id")
);
CREATE TABLE "experts" (
    "id" TEXT NOT NULL CONSTRAINT "pk_experts" PRIMARY KEY,
    "survey_id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT NULL,
    "weight" REAL NOT NULL,
    "group_name" TEXT NULL,
    "is_excluded" INTEGER NOT NULL,
    "is_erased" INTEGER NOT NULL,
    "mailed_at" TEXT NULL,
    "mail_fault" TEXT NULL,
    "created_at" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "version" INTEGER NOT NULL,
    "changed_at" TEXT NOT NULL,
    "asked_a" TEXT NULL,
    "asked_b" TEXT NULL,
    "asked_criterion" TEXT NULL,
    "asked_at" TEXT NULL,
    CONSTRAINT "fk_experts_surveys_survey_id" FOREIGN KEY ("survey_id") REFERENCES "surveys" ("id") ON DELETE CASCADE
);
CREATE TABLE "items" (
    "id" TEXT NOT NULL CONSTRAINT "pk_items" PRIMARY KEY,
    "survey_id" TEXT NOT NULL,
    "role" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT NULL,
    "picture_id" TEXT NULL,
    CONSTRAINT "fk_items_surveys_survey_id" FOREIGN KEY ("survey_id") REFERENCES "surveys" ("id") ON DELETE CASCADE
);
CREATE TABLE "memberships" (
    "survey_id" TEXT NOT NULL,
    "organiser_id" TEXT NOT NULL,
    CONSTRAINT "pk_memberships" PRIMARY KEY ("survey_id", "organiser_id"),
    CONSTRAINT "fk_memberships_organisers_organiser_id" FOREIGN KEY ("organiser_id") REFERENCES "organisers" ("id") ON DELETE CASCADE,
    CONSTRAINT "fk_memberships_surveys_survey_id" FOREIGN KEY ("survey_id") REFERENCES "surveys" ("id") ON DELETE CASCADE
);
CREATE TABLE "pictures" (
    "id" TEXT NOT NULL CONSTRAINT "pk_pictures" PRIMARY KEY,
    "survey_id" TEXT NOT NULL,
    "content_type" TEXT NOT NULL,
    "bytes" BLOB NOT NULL,
    CONSTRAINT "fk_pictures_surveys_survey_id" FOREIGN KEY ("survey_id") REFERENCES "surveys" ("id") ON DELETE CASCADE
);
CREATE TABLE "answer_log" (
    "id" TEXT NOT NULL CONSTRAINT "pk_answer_log" PRIMARY KEY,
    "survey_id" TEXT NOT NULL,
    "expert_id" TEXT NOT NULL,
    "judgment_id" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "criterion_id" TEXT NULL,
    "a" TEXT NOT NULL,
    "b" TEXT NOT NULL,
    "ratio" REAL NULL,
    "comment" TEXT NULL,
    "idempotency_key" TEXT NULL,
    "recorded_at" TEXT NOT NULL,
    CONSTRAINT "fk_answer_log_experts_expert_id" FOREIGN KEY ("expert_id") REFERENCES "experts" ("id") ON DELETE RESTRICT
);
CREATE TABLE "expert_links" (
    "hash" TEXT NOT NULL CONSTRAINT "pk_expert_links" PRIMARY KEY,
    "expert_id" TEXT NOT NULL,
    "survey_id" TEXT NOT NULL,
    CONSTRAINT "fk_expert_links_experts_expert_id" FOREIGN KEY ("expert_id") REFERENCES "experts" ("id") ON DELETE CASCADE
);
CREATE TABLE "letters" (
    "id" TEXT NOT NULL CONSTRAINT "pk_letters" PRIMARY KEY,
    "kind" INTEGER NOT NULL,
    "expert_id" TEXT NULL,
    "email" TEXT NULL,
    "note" TEXT NULL,
    "due_at" TEXT NOT NULL,
    "attempts" INTEGER NOT NULL,
    CONSTRAINT "fk_letters_experts_expert_id" FOREIGN KEY ("expert_id") REFERENCES "experts" ("id") ON DELETE CASCADE
);
CREATE TABLE "skips" (
    "id" TEXT NOT NULL CONSTRAINT "pk_skips" PRIMARY KEY,
    "expert_id" TEXT NOT NULL,
    "criterion_id" TEXT NULL,
    "a" TEXT NOT NULL,
    "b" TEXT NOT NULL,
    "comment" TEXT NULL,
    "recorded_at" TEXT NOT NULL,
    CONSTRAINT "fk_skips_experts_expert_id" FOREIGN KEY ("expert_id") REFERENCES "experts" ("id") ON DELETE CASCADE
);
CREATE UNIQUE INDEX "ix_answer_log_expert_id_idempotency_key" ON "answer_log" ("expert_id", "idempotency_key");
CREATE UNIQUE INDEX "ix_answer_log_judgment_id_revision" ON "answer_log" ("judgment_id", "revision");
CREATE INDEX "ix_answer_log_survey_id_recorded_at" ON "answer_log" ("survey_id", "recorded_at");
CREATE INDEX "ix_api_keys_hash" ON "api_keys" ("hash");
CREATE INDEX "ix_api_keys_organiser_id" ON "api_keys" ("organiser_id");
CREATE INDEX "ix_expert_links_expert_id" ON "expert_links" ("expert_id");
CREATE INDEX "ix_experts_survey_id" ON "experts" ("survey_id");
CREATE INDEX "ix_import_receipts_origin" ON "import_receipts" ("origin");
CREATE INDEX "ix_items_survey_id" ON "items" ("survey_id");
CREATE INDEX "ix_letters_due_at" ON "letters" ("due_at");
CREATE INDEX "ix_letters_expert_id" ON "letters" ("expert_id");
CREATE INDEX "ix_memberships_organiser_id" ON "memberships" ("organiser_id");
CREATE UNIQUE INDEX "ix_organisers_normalized_user_name" ON "organisers" ("normalized_user_name");
CREATE INDEX "ix_organisers_session_credential" ON "organisers" ("session_credential");
CREATE INDEX "ix_pictures_survey_id" ON "pictures" ("survey_id");
CREATE INDEX "ix_receipts_created_at" ON "receipts" ("created_at");
CREATE INDEX "ix_skips_expert_id" ON "skips" ("expert_id");
CREATE INDEX "ix_surveys_owner_id" ON "surveys" ("owner_id");
CREATE TABLE "__EFMigrationsLock" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK___EFMigrationsLock" PRIMARY KEY,
    "Timestamp" TEXT NOT NULL
);
INSERT INTO __EFMigrationsHistory VALUES ('20261218201659_Initial', '10.0.15');
INSERT INTO organisers VALUES ('01A28ADD-534D-7B46-873D-E6E51492FB68', 'dfc24e5c48bde160377d1fa84c62f55a6587bc516eceb8402021982dcf52054a', 'simulated@example.org', 'SIMULATED@EXAMPLE.ORG', 'simulated@example.org', 'SIMULATED@EXAMPLE.ORG', 0, 'AQAAAAIAAYagAAAAEHmY47BYCCaJW69Ovsnw8tZpTQni/w9/YtelgnCdoOLFcHj790Ur2ZJTHopueetUBg==', 'ZKBWHMBB67BZLMAY3NFZTZAG7NPGY3NT', 'aa784cf0-0b7b-41a8-9511-f8841c9eee79', NULL, 0, 0, NULL, 1, 0);
INSERT INTO outbox VALUES (19, 'JudgmentRecorded', '{"surveyId":"01a28add-5675-767f-93d1-71a9efdad104","expertId":"01a28add-6579-7400-a302-31bf9c17dc1b","judgmentId":"206adf7b-e894-8408-37f2-cfed6160c325","revision":1,"a":"01a28add-5679-796b-b3fd-1535a515d6b1","b":"01a28add-5679-7b0f-a17d-751b0eac8a42","ratio":4,"recordedAt":"2026-12-18T20:35:12.793113+00:00","criterionId":null}', '2026-12-18 20:35:12.952392', NULL);
INSERT INTO suggestions VALUES ('01A28ADD-5675-767F-93D1-71A9EFDAD104', 9, '[{"criterionId":null,"a":"01a28add-5679-796b-b3fd-1535a515d6b1","b":"01a28add-5679-7b0f-a17d-751b0eac8a42","answers":0},{"criterionId":null,"a":"01a28add-5679-796b-b3fd-1535a515d6b1","b":"01a28add-5679-7ef7-b655-92ab6e0f263e","answers":1},{"criterionId":null,"a":"01a28add-5679-7ef7-b655-92ab6e0f263e","b":"01a28add-5679-7b0f-a17d-751b0eac8a42","answers":1}]');
INSERT INTO suggestions VALUES ('01A28ADD-7F94-71B9-9BFB-EBA851D1B19D', 3, '[{"criterionId":"01a28add-7f9b-7226-9d0b-e932d8506ba7","a":"01a28add-7f94-70ff-907c-5649deccdcb4","b":"01a28add-7f94-73f2-953e-412cdd8adacc","answers":1}]');
INSERT INTO api_keys VALUES ('01A28ADD-5619-7910-98E0-F37C5EB01C58', '01A28ADD-534D-7B46-873D-E6E51492FB68', 'Simulated', '42d0b4b08ae7227e8af264b3e19bff887e0f86196aee8a933c510db429c5458d', '2026-12-18 20:34:51.033145');
INSERT INTO surveys VALUES ('01A28ADD-5675-767F-93D1-71A9EFDAD104', '01A28ADD-534D-7B46-873D-E6E51492FB68', 'A test', NULL, '[]', '{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2}', 0, 1, NULL, 0, '{"credentials":["dfc24e5c48bde160377d1fa84c62f55a6587bc516eceb8402021982dcf52054a","42d0b4b08ae7227e8af264b3e19bff887e0f86196aee8a933c510db429c5458d"],"resultsLinkHash":"438e1eed6d30c61b66002f2cd1b70907c58a21235adadd276da0de24d1a7990e","admitsExperts":false}', NULL, '2026-12-18 20:34:51.124869', 2, NULL);
INSERT INTO surveys VALUES ('01A28ADD-7F94-71B9-9BFB-EBA851D1B19D', '01A28ADD-534D-7B46-873D-E6E51492FB68', 'Simulated hierarchy', NULL, '[{"id":"01a28add-7f94-71b9-9bfb-eba851d1b19d","name":"Simulated hierarchy","children":["01a28add-7f96-722d-bd74-ecdcb5cc2b3b","01a28add-7f9b-7226-9d0b-e932d8506ba7"],"values":[1,1],"lowerIsBetter":false},{"id":"01a28add-7f96-722d-bd74-ecdcb5cc2b3b","name":"Price","children":null,"values":[3,1],"lowerIsBetter":true},{"id":"01a28add-7f9b-7226-9d0b-e932d8506ba7","name":"Taste","children":null,"values":null,"lowerIsBetter":false}]', '{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2}', 0, 1, NULL, 0, '{"credentials":["dfc24e5c48bde160377d1fa84c62f55a6587bc516eceb8402021982dcf52054a","42d0b4b08ae7227e8af264b3e19bff887e0f86196aee8a933c510db429c5458d"],"resultsLinkHash":null,"admitsExperts":false}', NULL, '2026-12-18 20:35:01.652181', 1, NULL);
INSERT INTO experts VALUES ('01A28ADD-63F9-7F90-9E4D-C80736F730D8', '01A28ADD-5675-767F-93D1-71A9EFDAD104', 'Simulated 1', NULL, 2.0, 'Group', 0, 0, NULL, NULL, '2026-12-18 20:34:54.584812', 1, 4, '2026-12-18 20:34:56.454186', NULL, NULL, NULL, NULL);
INSERT INTO experts VALUES ('01A28ADD-6579-7400-A302-31BF9C17DC1B', '01A28ADD-5675-767F-93D1-71A9EFDAD104', 'Simulated 2', NULL, 1.0, NULL, 0, 0, NULL, NULL, '2026-12-18 20:34:54.969505', 1, 4, '2026-12-18 20:35:12.793113', NULL, NULL, NULL, NULL);
INSERT INTO experts VALUES ('01A28ADD-7FB7-7F8E-8CEC-B6DAF7C6DDD9', '01A28ADD-7F94-71B9-9BFB-EBA851D1B19D', 'Simulated 3', NULL, 1.0, NULL, 0, 0, NULL, NULL, '2026-12-18 20:35:01.687318', 1, 2, '2026-12-18 20:35:01.73034', NULL, NULL, NULL, NULL);
INSERT INTO items VALUES ('01A28ADD-5679-796B-B3FD-1535A515D6B1', '01A28ADD-5675-767F-93D1-71A9EFDAD104', 0, 1, 'Tea', NULL, NULL);
INSERT INTO items VALUES ('01A28ADD-5679-7B0F-A17D-751B0EAC8A42', '01A28ADD-5675-767F-93D1-71A9EFDAD104', 0, 3, 'Water', NULL, NULL);
INSERT INTO items VALUES ('01A28ADD-5679-7EF7-B655-92AB6E0F263E', '01A28ADD-5675-767F-93D1-71A9EFDAD104', 0, 2, 'Café', NULL, NULL);
INSERT INTO items VALUES ('01A28ADD-7F94-70FF-907C-5649DECCDCB4', '01A28ADD-7F94-71B9-9BFB-EBA851D1B19D', 0, 1, 'A', NULL, NULL);
INSERT INTO items VALUES ('01A28ADD-7F94-73F2-953E-412CDD8ADACC', '01A28ADD-7F94-71B9-9BFB-EBA851D1B19D', 0, 2, 'B', NULL, NULL);
INSERT INTO items VALUES ('01A28ADD-7F96-722D-BD74-ECDCB5CC2B3B', '01A28ADD-7F94-71B9-9BFB-EBA851D1B19D', 1, 4, 'Price', NULL, NULL);
INSERT INTO items VALUES ('01A28ADD-7F9B-7226-9D0B-E932D8506BA7', '01A28ADD-7F94-71B9-9BFB-EBA851D1B19D', 1, 5, 'Taste', NULL, NULL);
INSERT INTO memberships VALUES ('01A28ADD-5675-767F-93D1-71A9EFDAD104', '01A28ADD-534D-7B46-873D-E6E51492FB68');
INSERT INTO memberships VALUES ('01A28ADD-7F94-71B9-9BFB-EBA851D1B19D', '01A28ADD-534D-7B46-873D-E6E51492FB68');
INSERT INTO answer_log VALUES ('01A28ADD-67FB-7C91-AE31-78E1DC145B3D', '01A28ADD-5675-767F-93D1-71A9EFDAD104', '01A28ADD-63F9-7F90-9E4D-C80736F730D8', '4AD1AA27-DA23-A63D-87EC-9D6D9DD36377', 1, NULL, '01A28ADD-5679-796B-B3FD-1535A515D6B1', '01A28ADD-5679-7EF7-B655-92AB6E0F263E', 2.0, NULL, 'first', '2026-12-18 20:34:55.408889');
INSERT INTO answer_log VALUES ('01A28ADD-6AE3-7A5C-8718-D8503B9A3E9C', '01A28ADD-5675-767F-93D1-71A9EFDAD104', '01A28ADD-63F9-7F90-9E4D-C80736F730D8', '99F83033-D3F1-F582-1A8B-F6FFDC3184C8', 1, NULL, '01A28ADD-5679-7B0F-A17D-751B0EAC8A42', '01A28ADD-5679-7EF7-B655-92AB6E0F263E', 9.0, NULL, NULL, '2026-12-18 20:34:56.33706');
INSERT INTO answer_log VALUES ('01A28ADD-6B73-701A-9D9F-C92AC2BFA616', '01A28ADD-5675-767F-93D1-71A9EFDAD104', '01A28ADD-63F9-7F90-9E4D-C80736F730D8', '99F83033-D3F1-F582-1A8B-F6FFDC3184C8', 2, NULL, '01A28ADD-5679-7EF7-B655-92AB6E0F263E', '01A28ADD-5679-7B0F-A17D-751B0EAC8A42', 3.0, NULL, NULL, '2026-12-18 20:34:56.454186');
INSERT INTO answer_log VALUES ('01A28ADD-6C1D-78A2-BFDF-F890C1182D84', '01A28ADD-5675-767F-93D1-71A9EFDAD104', '01A28ADD-6579-7400-A302-31BF9C17DC1B', '21239727-1F99-2ECD-971E-D24F2453E075', 1, NULL, '01A28ADD-5679-796B-B3FD-1535A515D6B1', '01A28ADD-5679-7EF7-B655-92AB6E0F263E', 9.0, NULL, NULL, '2026-12-18 20:34:56.667882');
INSERT INTO answer_log VALUES ('01A28ADD-6C94-7EF0-84E1-EF8DACBB7F0F', '01A28ADD-5675-767F-93D1-71A9EFDAD104', '01A28ADD-6579-7400-A302-31BF9C17DC1B', '21239727-1F99-2ECD-971E-D24F2453E075', 2, NULL, '01A28ADD-5679-796B-B3FD-1535A515D6B1', '01A28ADD-5679-7EF7-B655-92AB6E0F263E', NULL, NULL, NULL, '2026-12-18 20:34:56.788465');
INSERT INTO answer_log VALUES ('01A28ADD-7FE3-7003-BFE5-C1ED87C9E6F0', '01A28ADD-7F94-71B9-9BFB-EBA851D1B19D', '01A28ADD-7FB7-7F8E-8CEC-B6DAF7C6DDD9', '57728EE1-F7E0-CABD-693F-81C8925C2D0D', 1, '01A28ADD-7F9B-7226-9D0B-E932D8506BA7', '01A28ADD-7F94-70FF-907C-5649DECCDCB4', '01A28ADD-7F94-73F2-953E-412CDD8ADACC', 1.0, NULL, NULL, '2026-12-18 20:35:01.73034');
INSERT INTO answer_log VALUES ('01A28ADD-AB56-7041-822C-73702A652DD2', '01A28ADD-5675-767F-93D1-71A9EFDAD104', '01A28ADD-6579-7400-A302-31BF9C17DC1B', '206ADF7B-E894-8408-37F2-CFED6160C325', 1, NULL, '01A28ADD-5679-796B-B3FD-1535A515D6B1', '01A28ADD-5679-7B0F-A17D-751B0EAC8A42', 4.0, NULL, NULL, '2026-12-18 20:35:12.793113');
INSERT INTO expert_links VALUES ('83d9f4dfad42daae244274894210a2a4f1b6871a1098513f8ba1e292bf303458', '01A28ADD-63F9-7F90-9E4D-C80736F730D8', '01A28ADD-5675-767F-93D1-71A9EFDAD104');
INSERT INTO expert_links VALUES ('953b7737e93e8c1bc7945d1ebf4717b5213f49ccd0370ad959d8354856c7cf1c', '01A28ADD-6579-7400-A302-31BF9C17DC1B', '01A28ADD-5675-767F-93D1-71A9EFDAD104');
INSERT INTO expert_links VALUES ('ad5461b34ce2ab56b5d76bd0996610c37bd9a8926f0f30058a56aa23cfccd1c6', '01A28ADD-7FB7-7F8E-8CEC-B6DAF7C6DDD9', '01A28ADD-7F94-71B9-9BFB-EBA851D1B19D');
