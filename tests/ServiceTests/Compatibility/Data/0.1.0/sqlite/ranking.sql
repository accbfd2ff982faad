PRAGMA foreign_keys = OFF;
CREATE TABLE "__EFMigrationsHistory" (
    "migration_id" TEXT NOT NULL CONSTRAINT "pk___ef_migrations_history" PRIMARY KEY,
    "product_version" TEXT NOT NULL
);
CREATE TABLE "experts" (
    "id" TEXT NOT NULL CONSTRAINT "pk_experts" PRIMARY KEY,
    "survey_id" TEXT NOT NULL,
    "stamp" INTEGER NOT NULL,
    "revision" INTEGER NOT NULL,
    "weight" REAL NOT NULL,
    "group_name" TEXT NULL,
    "is_excluded" INTEGER NOT NULL,
    "is_erased" INTEGER NOT NULL
);
CREATE TABLE "judgments" (
    "id" TEXT NOT NULL CONSTRAINT "pk_judgments" PRIMARY KEY,
    "survey_id" TEXT NOT NULL,
    "stamp" INTEGER NOT NULL,
    "expert_id" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "criterion_id" TEXT NULL,
    "a" TEXT NOT NULL,
    "b" TEXT NOT NULL,
    "ratio" REAL NULL
);
CREATE TABLE "stamps" (
    "survey_id" TEXT NOT NULL CONSTRAINT "pk_stamps" PRIMARY KEY,
    "last" INTEGER NOT NULL
);
CREATE TABLE "surveys" (
    "id" TEXT NOT NULL CONSTRAINT "pk_surveys" PRIMARY KEY,
    "revision" INTEGER NOT NULL,
    "definition" TEXT NOT NULL,
    "solved_version" INTEGER NOT NULL
);
CREATE INDEX "ix_experts_survey_id_stamp" ON "experts" ("survey_id", "stamp");
CREATE INDEX "ix_judgments_survey_id_stamp" ON "judgments" ("survey_id", "stamp");
CREATE TABLE "__EFMigrationsLock" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK___EFMigrationsLock" PRIMARY KEY,
    "Timestamp" TEXT NOT NULL
);
INSERT INTO __EFMigrationsHistory VALUES ('20261218201712_Initial', '10.0.15');
INSERT INTO experts VALUES ('01A28ADD-63F9-7F90-9E4D-C80736F730D8', '01A28ADD-5675-767F-93D1-71A9EFDAD104', 5, 1, 2.0, 'Group', 0, 0);
INSERT INTO experts VALUES ('01A28ADD-6579-7400-A302-31BF9C17DC1B', '01A28ADD-5675-767F-93D1-71A9EFDAD104', 6, 1, 1.0, NULL, 0, 0);
INSERT INTO experts VALUES ('01A28ADD-7FB7-7F8E-8CEC-B6DAF7C6DDD9', '01A28ADD-7F94-71B9-9BFB-EBA851D1B19D', 2, 1, 1.0, NULL, 0, 0);
INSERT INTO judgments VALUES ('4AD1AA27-DA23-A63D-87EC-9D6D9DD36377', '01A28ADD-5675-767F-93D1-71A9EFDAD104', 7, '01A28ADD-63F9-7F90-9E4D-C80736F730D8', 1, NULL, '01A28ADD-5679-796B-B3FD-1535A515D6B1', '01A28ADD-5679-7EF7-B655-92AB6E0F263E', 2.0);
INSERT INTO judgments VALUES ('99F83033-D3F1-F582-1A8B-F6FFDC3184C8', '01A28ADD-5675-767F-93D1-71A9EFDAD104', 9, '01A28ADD-63F9-7F90-9E4D-C80736F730D8', 2, NULL, '01A28ADD-5679-7EF7-B655-92AB6E0F263E', '01A28ADD-5679-7B0F-A17D-751B0EAC8A42', 3.0);
INSERT INTO judgments VALUES ('21239727-1F99-2ECD-971E-D24F2453E075', '01A28ADD-5675-767F-93D1-71A9EFDAD104', 11, '01A28ADD-6579-7400-A302-31BF9C17DC1B', 2, NULL, '01A28ADD-5679-796B-B3FD-1535A515D6B1', '01A28ADD-5679-7EF7-B655-92AB6E0F263E', NULL);
INSERT INTO judgments VALUES ('57728EE1-F7E0-CABD-693F-81C8925C2D0D', '01A28ADD-7F94-71B9-9BFB-EBA851D1B19D', 3, '01A28ADD-7FB7-7F8E-8CEC-B6DAF7C6DDD9', 1, '01A28ADD-7F9B-7226-9D0B-E932D8506BA7', '01A28ADD-7F94-70FF-907C-5649DECCDCB4', '01A28ADD-7F94-73F2-953E-412CDD8ADACC', 1.0);
INSERT INTO stamps VALUES ('01A28ADD-5675-767F-93D1-71A9EFDAD104', 11);
INSERT INTO stamps VALUES ('01A28ADD-7F94-71B9-9BFB-EBA851D1B19D', 3);
INSERT INTO surveys VALUES ('01A28ADD-5675-767F-93D1-71A9EFDAD104', 2, '{"surveyId":"01a28add-5675-767f-93d1-71a9efdad104","revision":2,"title":"A test","items":[{"id":"01a28add-5679-796b-b3fd-1535a515d6b1","name":"Tea"},{"id":"01a28add-5679-7ef7-b655-92ab6e0f263e","name":"Caf\u00E9"},{"id":"01a28add-5679-7b0f-a17d-751b0eac8a42","name":"Water"}],"access":{"credentials":["dfc24e5c48bde160377d1fa84c62f55a6587bc516eceb8402021982dcf52054a","42d0b4b08ae7227e8af264b3e19bff887e0f86196aee8a933c510db429c5458d"],"resultsLinkHash":"438e1eed6d30c61b66002f2cd1b70907c58a21235adadd276da0de24d1a7990e","admitsExperts":false},"criteria":[],"options":{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2},"state":"open"}', 9);
INSERT INTO surveys VALUES ('01A28ADD-7F94-71B9-9BFB-EBA851D1B19D', 1, '{"surveyId":"01a28add-7f94-71b9-9bfb-eba851d1b19d","revision":1,"title":"Simulated hierarchy","items":[{"id":"01a28add-7f94-70ff-907c-5649deccdcb4","name":"A"},{"id":"01a28add-7f94-73f2-953e-412cdd8adacc","name":"B"}],"access":{"credentials":["dfc24e5c48bde160377d1fa84c62f55a6587bc516eceb8402021982dcf52054a","42d0b4b08ae7227e8af264b3e19bff887e0f86196aee8a933c510db429c5458d"],"resultsLinkHash":null,"admitsExperts":false},"criteria":[{"id":"01a28add-7f94-71b9-9bfb-eba851d1b19d","name":"Simulated hierarchy","children":["01a28add-7f96-722d-bd74-ecdcb5cc2b3b","01a28add-7f9b-7226-9d0b-e932d8506ba7"],"values":[1,1],"lowerIsBetter":false},{"id":"01a28add-7f96-722d-bd74-ecdcb5cc2b3b","name":"Price","children":null,"values":[3,1],"lowerIsBetter":true},{"id":"01a28add-7f9b-7226-9d0b-e932d8506ba7","name":"Taste","children":null,"values":null,"lowerIsBetter":false}],"options":{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2},"state":"open"}', 3);
