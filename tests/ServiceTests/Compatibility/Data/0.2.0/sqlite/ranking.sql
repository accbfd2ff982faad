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
, "conflicts" TEXT NULL);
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
, "seconds" REAL NULL, "level" TEXT NULL);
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
CREATE TABLE "waiting_parts" (
    "message_id" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "data" BLOB NOT NULL,
    "received_at" TEXT NOT NULL,
    CONSTRAINT "pk_waiting_parts" PRIMARY KEY ("message_id", "number")
);
CREATE TABLE "__EFMigrationsLock" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK___EFMigrationsLock" PRIMARY KEY,
    "Timestamp" TEXT NOT NULL
);
INSERT INTO __EFMigrationsHistory VALUES ('20261218201712_Initial', '10.0.15');
INSERT INTO __EFMigrationsHistory VALUES ('20261219234547_AnswerTimes', '10.0.15');
INSERT INTO __EFMigrationsHistory VALUES ('20261220002700_WaitingParts', '10.0.15');
INSERT INTO __EFMigrationsHistory VALUES ('20261220042342_RatingsAndConflicts', '10.0.15');
INSERT INTO experts VALUES ('01A291CD-A739-7461-B1AF-59FF06831DB3', '01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', 3, 1, 2.0, 'Group', 0, 0, NULL);
INSERT INTO experts VALUES ('01A291CD-A807-752F-98BE-8D0004D7ACF2', '01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', 4, 1, 1.0, NULL, 0, 0, NULL);
INSERT INTO experts VALUES ('01A291CD-ACF5-7EC8-A205-0BE4E51FC4BC', '01A291CD-AC9A-7CA0-B81C-88BD411A526A', 2, 1, 1.0, NULL, 0, 0, NULL);
INSERT INTO experts VALUES ('01A291CD-B1B5-751A-B164-0F786A65C93F', '01A291CD-B131-79B9-B937-AD83E2BFD4A0', 2, 1, 1.0, NULL, 0, 0, NULL);
INSERT INTO experts VALUES ('01A291CD-B216-721C-B74B-428AD4E06385', '01A291CD-B131-79B9-B937-AD83E2BFD4A0', 6, 2, 1.0, NULL, 0, 0, '["01a291cd-b131-7690-ad29-98e4ec8baa9f"]');
INSERT INTO judgments VALUES ('3DE008F5-EDB8-4C96-3E7A-2B977FE38E43', '01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', 5, '01A291CD-A739-7461-B1AF-59FF06831DB3', 1, NULL, '01A291CD-9FEA-73C0-AD39-76B80DC39FBF', '01A291CD-9FEE-76A2-8727-F393733D4451', 2.0, NULL, NULL);
INSERT INTO judgments VALUES ('1C6D53AF-F653-DFB2-0A89-F5E2221E0FBF', '01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', 7, '01A291CD-A739-7461-B1AF-59FF06831DB3', 2, NULL, '01A291CD-9FEE-76A2-8727-F393733D4451', '01A291CD-9FEE-7932-A84B-5E8C15CD4B29', 3.0, NULL, NULL);
INSERT INTO judgments VALUES ('4442ED27-7128-BC7B-0EDE-52B6B97A77DC', '01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', 8, '01A291CD-A807-752F-98BE-8D0004D7ACF2', 2, NULL, '01A291CD-9FEA-73C0-AD39-76B80DC39FBF', '01A291CD-9FEE-76A2-8727-F393733D4451', NULL, NULL, NULL);
INSERT INTO judgments VALUES ('7E85D7FF-20FB-AEDD-AFB9-E5BF14050FE3', '01A291CD-AC9A-7CA0-B81C-88BD411A526A', 3, '01A291CD-ACF5-7EC8-A205-0BE4E51FC4BC', 1, '01A291CD-ACB1-74C0-AB73-3D8A8E94358B', '01A291CD-AC9A-7377-9B89-B313CB327570', '01A291CD-AC9A-7CEF-9241-E5791E8871C1', 1.0, NULL, NULL);
INSERT INTO judgments VALUES ('CAC634AD-7EEA-D93A-EBCC-EA976955E1D3', '01A291CD-B131-79B9-B937-AD83E2BFD4A0', 3, '01A291CD-B1B5-751A-B164-0F786A65C93F', 1, '01A291CD-B132-7952-A740-7C54577F3FD1', '01A291CD-B131-7690-AD29-98E4EC8BAA9F', '01A291CD-B131-7690-AD29-98E4EC8BAA9F', NULL, NULL, 'E9148F27-C66C-8974-E5C0-D6CEBEC8A271');
INSERT INTO judgments VALUES ('2AFB23BB-29FE-B228-DA2C-DB21485CF929', '01A291CD-B131-79B9-B937-AD83E2BFD4A0', 4, '01A291CD-B1B5-751A-B164-0F786A65C93F', 1, '01A291CD-B132-7952-A740-7C54577F3FD1', '01A291CD-B131-7D98-9AB2-29FED4377330', '01A291CD-B131-7D98-9AB2-29FED4377330', NULL, NULL, '82350D80-5137-FDAD-0F1D-E47812F5761D');
INSERT INTO judgments VALUES ('F92AD230-435D-81AB-FB80-5593A2F99912', '01A291CD-B131-79B9-B937-AD83E2BFD4A0', 4, '01A291CD-B1B5-751A-B164-0F786A65C93F', 1, '01A291CD-B132-7952-A740-7C54577F3FD1', '01A291CD-B131-7F98-9443-6E7391D310CC', '01A291CD-B131-7F98-9443-6E7391D310CC', NULL, NULL, '82350D80-5137-FDAD-0F1D-E47812F5761D');
INSERT INTO judgments VALUES ('ABA85BEB-03E1-2B46-52BC-6B4691E40A16', '01A291CD-B131-79B9-B937-AD83E2BFD4A0', 5, '01A291CD-B216-721C-B74B-428AD4E06385', 1, '01A291CD-B132-7952-A740-7C54577F3FD1', '01A291CD-B131-7690-AD29-98E4EC8BAA9F', '01A291CD-B131-7690-AD29-98E4EC8BAA9F', NULL, NULL, 'A5354B2D-7986-0805-1458-F9BEF1959C06');
INSERT INTO stamps VALUES ('01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', 8);
INSERT INTO stamps VALUES ('01A291CD-AC9A-7CA0-B81C-88BD411A526A', 3);
INSERT INTO stamps VALUES ('01A291CD-B131-79B9-B937-AD83E2BFD4A0', 6);
INSERT INTO surveys VALUES ('01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', 2, '{"surveyId":"01a291cd-9fe5-7b93-aa3a-a95b37a4fcd1","revision":2,"title":"A test","items":[{"id":"01a291cd-9fea-73c0-ad39-76b80dc39fbf","name":"Tea"},{"id":"01a291cd-9fee-76a2-8727-f393733d4451","name":"Caf\u00E9"},{"id":"01a291cd-9fee-7932-a84b-5e8c15cd4b29","name":"Water"}],"access":{"credentials":["11a6fbdba77810eecb545dcb0badb8e2834286765aea73b9716719580a8407b0","150dc3e3301f155a891dce72e3b61f9d172345a1b55341415bee0623c9bbfb78"],"resultsLinkHash":"850cf25b1ee2f988eeefcc66d9560b54096bbb0d31834254e1557261f7c32222","admitsExperts":false},"criteria":[],"options":{"method":"geometric-mean","aggregate":"pooled","synthesis":"distributive","questions":"adaptive","budget":null,"top":null,"tolerance":0.2,"speaksFor":"population","expectedExperts":null,"ceiling":null,"isStrict":false,"asksConflicts":false},"state":"open","hasOpenLink":false,"terms":null}', 9);
INSERT INTO surveys VALUES ('01A291CD-AC9A-7CA0-B81C-88BD411A526A', 1, '{"surveyId":"01a291cd-ac9a-7ca0-b81c-88bd411a526a","revision":1,"title":"Simulated hierarchy","items":[{"id":"01a291cd-ac9a-7377-9b89-b313cb327570","name":"A"},{"id":"01a291cd-ac9a-7cef-9241-e5791e8871c1","name":"B"}],"access":{"credentials":["11a6fbdba77810eecb545dcb0badb8e2834286765aea73b9716719580a8407b0","150dc3e3301f155a891dce72e3b61f9d172345a1b55341415bee0623c9bbfb78"],"resultsLinkHash":null,"admitsExperts":false},"criteria":[{"id":"01a291cd-ac9a-7ca0-b81c-88bd411a526a","name":"Simulated hierarchy","children":["01a291cd-aca4-7f21-89ae-36aae096ee8a","01a291cd-acb1-74c0-ab73-3d8a8e94358b"],"values":[1,1],"lowerIsBetter":false},{"id":"01a291cd-aca4-7f21-89ae-36aae096ee8a","name":"Price","children":null,"values":[3,1],"lowerIsBetter":true},{"id":"01a291cd-acb1-74c0-ab73-3d8a8e94358b","name":"Taste","children":null,"values":null,"lowerIsBetter":false}],"options":{"method":"geometric-mean","aggregate":"pooled","synthesis":"distributive","questions":"adaptive","budget":null,"top":null,"tolerance":0.2,"speaksFor":"population","expectedExperts":null,"ceiling":null,"isStrict":false,"asksConflicts":false},"state":"open","hasOpenLink":false,"terms":null}', 3);
INSERT INTO surveys VALUES ('01A291CD-B131-79B9-B937-AD83E2BFD4A0', 1, '{"surveyId":"01a291cd-b131-79b9-b937-ad83e2bfd4a0","revision":1,"title":"A portfolio","items":[{"id":"01a291cd-b131-7690-ad29-98e4ec8baa9f","name":"A"},{"id":"01a291cd-b131-7f98-9443-6e7391d310cc","name":"B"},{"id":"01a291cd-b131-7d98-9ab2-29fed4377330","name":"C"}],"access":{"credentials":["11a6fbdba77810eecb545dcb0badb8e2834286765aea73b9716719580a8407b0","150dc3e3301f155a891dce72e3b61f9d172345a1b55341415bee0623c9bbfb78"],"resultsLinkHash":null,"admitsExperts":false},"criteria":[{"id":"01a291cd-b131-79b9-b937-ad83e2bfd4a0","name":"A portfolio","children":["01a291cd-b132-7952-a740-7c54577f3fd1","01a291cd-b13a-7e3a-a96a-0d610226a99c"],"values":[3,1],"lowerIsBetter":false},{"id":"01a291cd-b132-7952-a740-7c54577f3fd1","name":"Fit","children":null,"values":null,"lowerIsBetter":false,"levels":[{"id":"e9148f27-c66c-8974-e5c0-d6cebec8a271","name":"Good","score":1},{"id":"82350d80-5137-fdad-0f1d-e47812f5761d","name":"Fair","score":0.5},{"id":"a5354b2d-7986-0805-1458-f9bef1959c06","name":"Poor","score":0}]},{"id":"01a291cd-b13a-7e3a-a96a-0d610226a99c","name":"Gain","children":null,"values":null,"lowerIsBetter":false,"figures":[-10,0,10],"points":[{"figure":-10,"score":0},{"figure":10,"score":1}]}],"options":{"method":"geometric-mean","aggregate":"pooled","synthesis":"distributive","questions":"adaptive","budget":null,"top":null,"tolerance":0.2,"speaksFor":"population","expectedExperts":null,"ceiling":null,"isStrict":false,"asksConflicts":false},"state":"open","hasOpenLink":false,"terms":{"known":{},"unit":null,"costs":{"A":9,"B":4,"C":4},"funds":10,"rules":[],"divide":null,"assignments":[]}}', 2);
