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
CREATE TABLE "outbox_set_aside" (
    "digest" TEXT NOT NULL CONSTRAINT "pk_outbox_set_aside" PRIMARY KEY,
    "type" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "trace_parent" TEXT NULL,
    "cause" TEXT NOT NULL,
    "set_aside_at" TEXT NOT NULL
);
CREATE TABLE "used_keys" (
    "expert_id" TEXT NOT NULL,
    "use" INTEGER NOT NULL,
    "key" TEXT NOT NULL,
    "skip_id" TEXT NULL,
    CONSTRAINT "pk_used_keys" PRIMARY KEY ("expert_id", "key", "use"),
    CONSTRAINT "fk_used_keys_experts_expert_id" FOREIGN KEY ("expert_id") REFERENCES "experts" ("id") ON DELETE CASCADE
);
CREATE TABLE "__EFMigrationsLock" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK___EFMigrationsLock" PRIMARY KEY,
    "Timestamp" TEXT NOT NULL
);
INSERT INTO __EFMigrationsHistory VALUES ('20261218201659_Initial', '10.0.15');
INSERT INTO __EFMigrationsHistory VALUES ('20261219205844_UsedKeysAndSetAsideEvents', '10.0.15');
INSERT INTO organisers VALUES ('01A2901E-1F0F-719A-94E6-33172191A92B', 'f541d3531a2da9d1f498f718223743486cb0a6263f0f38790ab0f3003d1b740d', 'simulated@example.org', 'SIMULATED@EXAMPLE.ORG', 'simulated@example.org', 'SIMULATED@EXAMPLE.ORG', 0, 'AQAAAAIAAYagAAAAEArrSAjcWKHYs/eap1saowWggfwBVoF5xyuy0ExxUx7JwSqVYFiIzLnJIoDTVumA8w==', 'WTQYY7HT6BOJDXFAT5QVCNTLDX55D3HR', 'da73974d-58dd-4bb3-b78e-ad2989d80d16', NULL, 0, 0, NULL, 1, 0);
INSERT INTO outbox VALUES (18, 'steelyard.v1.judgment-recorded', '{"surveyId":"01a2901e-21a8-75de-8450-b33d0c75f090","expertId":"01a2901e-2c88-7eb8-8a00-a9652a35f121","judgmentId":"99a39a00-aba6-dc06-2934-42595a6bca02","revision":1,"a":"01a2901e-21b3-705d-8f86-ee2db3174e64","b":"01a2901e-21c2-73a3-9f71-069809430603","ratio":4,"recordedAt":"2026-12-19T21:04:00.386882+00:00","criterionId":null}', '2026-12-19 21:04:00.49174', NULL);
INSERT INTO suggestions VALUES ('01A2901E-21A8-75DE-8450-B33D0C75F090', 9, '[{"criterionId":null,"a":"01a2901e-21b3-705d-8f86-ee2db3174e64","b":"01a2901e-21c2-73a3-9f71-069809430603","answers":0},{"criterionId":null,"a":"01a2901e-21b3-705d-8f86-ee2db3174e64","b":"01a2901e-21c2-7de6-a0e9-51754c4079b9","answers":1},{"criterionId":null,"a":"01a2901e-21c2-7de6-a0e9-51754c4079b9","b":"01a2901e-21c2-73a3-9f71-069809430603","answers":1}]');
INSERT INTO suggestions VALUES ('01A2901E-3427-7343-ACEB-3DF909178889', 3, '[{"criterionId":"01a2901e-3436-7bb7-93d6-5d73acbf402d","a":"01a2901e-3428-7181-afb6-23377188566f","b":"01a2901e-3428-70c8-bbcf-4f541fc0a655","answers":1}]');
INSERT INTO api_keys VALUES ('01A2901E-211C-7271-8A28-9CA29AB50AA6', '01A2901E-1F0F-719A-94E6-33172191A92B', 'Simulated', '9f05e11ea7980e8986cc8b5bbbaf32225e8e2263553cad91a338a086ad577abf', '2026-12-19 21:03:43.389075');
INSERT INTO surveys VALUES ('01A2901E-21A8-75DE-8450-B33D0C75F090', '01A2901E-1F0F-719A-94E6-33172191A92B', 'A test', NULL, '[]', '{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2}', 0, 1, NULL, 0, '{"credentials":["f541d3531a2da9d1f498f718223743486cb0a6263f0f38790ab0f3003d1b740d","9f05e11ea7980e8986cc8b5bbbaf32225e8e2263553cad91a338a086ad577abf"],"resultsLinkHash":"79bcd68e5b28731f1ec4993833feee85baece8da1f3bd210f0f8497c19a3c24c","admitsExperts":false}', NULL, '2026-12-19 21:03:43.528289', 2, NULL);
INSERT INTO surveys VALUES ('01A2901E-3427-7343-ACEB-3DF909178889', '01A2901E-1F0F-719A-94E6-33172191A92B', 'Simulated hierarchy', NULL, '[{"id":"01a2901e-3427-7343-aceb-3df909178889","name":"Simulated hierarchy","children":["01a2901e-342b-71ce-909e-4b4e3189b427","01a2901e-3436-7bb7-93d6-5d73acbf402d"],"values":[1,1],"lowerIsBetter":false},{"id":"01a2901e-342b-71ce-909e-4b4e3189b427","name":"Price","children":null,"values":[3,1],"lowerIsBetter":true},{"id":"01a2901e-3436-7bb7-93d6-5d73acbf402d","name":"Taste","children":null,"values":null,"lowerIsBetter":false}]', '{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2}', 0, 1, NULL, 0, '{"credentials":["f541d3531a2da9d1f498f718223743486cb0a6263f0f38790ab0f3003d1b740d","9f05e11ea7980e8986cc8b5bbbaf32225e8e2263553cad91a338a086ad577abf"],"resultsLinkHash":null,"admitsExperts":false}', NULL, '2026-12-19 21:03:48.263839', 1, NULL);
INSERT INTO experts VALUES ('01A2901E-2BEB-73DE-97D8-DEEDDF56C196', '01A2901E-21A8-75DE-8450-B33D0C75F090', 'Simulated 1', NULL, 2.0, 'Group', 0, 0, NULL, NULL, '2026-12-19 21:03:46.154311', 1, 4, '2026-12-19 21:03:46.837822', NULL, NULL, NULL, NULL);
INSERT INTO experts VALUES ('01A2901E-2C88-7EB8-8A00-A9652A35F121', '01A2901E-21A8-75DE-8450-B33D0C75F090', 'Simulated 2', NULL, 1.0, NULL, 0, 0, NULL, NULL, '2026-12-19 21:03:46.30613', 1, 4, '2026-12-19 21:04:00.386882', NULL, NULL, NULL, NULL);
INSERT INTO experts VALUES ('01A2901E-348C-7655-BA5E-81803FA194D1', '01A2901E-3427-7343-ACEB-3DF909178889', 'Simulated 3', NULL, 1.0, NULL, 0, 0, NULL, NULL, '2026-12-19 21:03:48.364425', 1, 2, '2026-12-19 21:03:48.396473', NULL, NULL, NULL, NULL);
INSERT INTO items VALUES ('01A2901E-21B3-705D-8F86-EE2DB3174E64', '01A2901E-21A8-75DE-8450-B33D0C75F090', 0, 1, 'Tea', NULL, NULL);
INSERT INTO items VALUES ('01A2901E-21C2-73A3-9F71-069809430603', '01A2901E-21A8-75DE-8450-B33D0C75F090', 0, 3, 'Water', NULL, NULL);
INSERT INTO items VALUES ('01A2901E-21C2-7DE6-A0E9-51754C4079B9', '01A2901E-21A8-75DE-8450-B33D0C75F090', 0, 2, 'Café', NULL, NULL);
INSERT INTO items VALUES ('01A2901E-3428-70C8-BBCF-4F541FC0A655', '01A2901E-3427-7343-ACEB-3DF909178889', 0, 2, 'B', NULL, NULL);
INSERT INTO items VALUES ('01A2901E-3428-7181-AFB6-23377188566F', '01A2901E-3427-7343-ACEB-3DF909178889', 0, 1, 'A', NULL, NULL);
INSERT INTO items VALUES ('01A2901E-342B-71CE-909E-4B4E3189B427', '01A2901E-3427-7343-ACEB-3DF909178889', 1, 4, 'Price', NULL, NULL);
INSERT INTO items VALUES ('01A2901E-3436-7BB7-93D6-5D73ACBF402D', '01A2901E-3427-7343-ACEB-3DF909178889', 1, 5, 'Taste', NULL, NULL);
INSERT INTO memberships VALUES ('01A2901E-21A8-75DE-8450-B33D0C75F090', '01A2901E-1F0F-719A-94E6-33172191A92B');
INSERT INTO memberships VALUES ('01A2901E-3427-7343-ACEB-3DF909178889', '01A2901E-1F0F-719A-94E6-33172191A92B');
INSERT INTO answer_log VALUES ('01A2901E-2DEE-770C-9BBE-1652F08545A7', '01A2901E-21A8-75DE-8450-B33D0C75F090', '01A2901E-2BEB-73DE-97D8-DEEDDF56C196', '23102C3F-D642-5B7A-946F-3F0137FE54F3', 1, NULL, '01A2901E-21B3-705D-8F86-EE2DB3174E64', '01A2901E-21C2-7DE6-A0E9-51754C4079B9', 2.0, NULL, 'first', '2026-12-19 21:03:46.654101');
INSERT INTO answer_log VALUES ('01A2901E-2E59-7B26-ACC0-EE90BD16951E', '01A2901E-21A8-75DE-8450-B33D0C75F090', '01A2901E-2BEB-73DE-97D8-DEEDDF56C196', '643F0827-A2AD-8681-3CB8-AE7F437B15EA', 1, NULL, '01A2901E-21C2-73A3-9F71-069809430603', '01A2901E-21C2-7DE6-A0E9-51754C4079B9', 9.0, NULL, NULL, '2026-12-19 21:03:46.776935');
INSERT INTO answer_log VALUES ('01A2901E-2E9F-7E1C-A314-42ACCD799723', '01A2901E-21A8-75DE-8450-B33D0C75F090', '01A2901E-2BEB-73DE-97D8-DEEDDF56C196', '643F0827-A2AD-8681-3CB8-AE7F437B15EA', 2, NULL, '01A2901E-21C2-7DE6-A0E9-51754C4079B9', '01A2901E-21C2-73A3-9F71-069809430603', 3.0, NULL, NULL, '2026-12-19 21:03:46.837822');
INSERT INTO answer_log VALUES ('01A2901E-2EB9-7170-AF82-3C47F96F6C5F', '01A2901E-21A8-75DE-8450-B33D0C75F090', '01A2901E-2C88-7EB8-8A00-A9652A35F121', 'E6D539F8-DD55-2E6F-AEF8-7DCDA3FE7905', 1, NULL, '01A2901E-21B3-705D-8F86-EE2DB3174E64', '01A2901E-21C2-7DE6-A0E9-51754C4079B9', 9.0, NULL, NULL, '2026-12-19 21:03:46.872975');
INSERT INTO answer_log VALUES ('01A2901E-2ED5-73A6-B0F0-E117474F414D', '01A2901E-21A8-75DE-8450-B33D0C75F090', '01A2901E-2C88-7EB8-8A00-A9652A35F121', 'E6D539F8-DD55-2E6F-AEF8-7DCDA3FE7905', 2, NULL, '01A2901E-21B3-705D-8F86-EE2DB3174E64', '01A2901E-21C2-7DE6-A0E9-51754C4079B9', NULL, NULL, NULL, '2026-12-19 21:03:46.900612');
INSERT INTO answer_log VALUES ('01A2901E-34AC-7994-8989-AD4F1382D9CC', '01A2901E-3427-7343-ACEB-3DF909178889', '01A2901E-348C-7655-BA5E-81803FA194D1', 'CF0D8D7D-58FB-061C-3654-FBBC1C1F5FCB', 1, '01A2901E-3436-7BB7-93D6-5D73ACBF402D', '01A2901E-3428-7181-AFB6-23377188566F', '01A2901E-3428-70C8-BBCF-4F541FC0A655', 1.0, NULL, NULL, '2026-12-19 21:03:48.396473');
INSERT INTO answer_log VALUES ('01A2901E-6397-74F3-8211-57A224B38C79', '01A2901E-21A8-75DE-8450-B33D0C75F090', '01A2901E-2C88-7EB8-8A00-A9652A35F121', '99A39A00-ABA6-DC06-2934-42595A6BCA02', 1, NULL, '01A2901E-21B3-705D-8F86-EE2DB3174E64', '01A2901E-21C2-73A3-9F71-069809430603', 4.0, NULL, NULL, '2026-12-19 21:04:00.386882');
INSERT INTO expert_links VALUES ('229a32ae38959f9159970252fa6e4bf9a3e130abcaf96fafe1a89f9bb20397f7', '01A2901E-2BEB-73DE-97D8-DEEDDF56C196', '01A2901E-21A8-75DE-8450-B33D0C75F090');
INSERT INTO expert_links VALUES ('d7836f6ac4b7fead18bbf06fa7143c1e7afc26cc5f98fff38eba108024b765e2', '01A2901E-2C88-7EB8-8A00-A9652A35F121', '01A2901E-21A8-75DE-8450-B33D0C75F090');
INSERT INTO expert_links VALUES ('7209ba5cb6db7f6c005c3a84abcdc6270bf5039794d058403dde07c38a2dfe1c', '01A2901E-348C-7655-BA5E-81803FA194D1', '01A2901E-3427-7343-ACEB-3DF909178889');
