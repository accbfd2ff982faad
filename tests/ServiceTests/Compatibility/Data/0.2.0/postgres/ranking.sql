SELECT pg_catalog.set_config('search_path', '', false);
CREATE TABLE public."__EFMigrationsHistory" (
    migration_id character varying(150) NOT NULL,
    product_version character varying(32) NOT NULL
);
CREATE TABLE public.experts (
    id uuid NOT NULL,
    survey_id uuid NOT NULL,
    stamp bigint NOT NULL,
    revision bigint NOT NULL,
    weight double precision NOT NULL,
    group_name text,
    is_excluded boolean NOT NULL,
    is_erased boolean NOT NULL
);
CREATE TABLE public.judgments (
    id uuid NOT NULL,
    survey_id uuid NOT NULL,
    stamp bigint NOT NULL,
    expert_id uuid NOT NULL,
    revision bigint NOT NULL,
    criterion_id uuid,
    a uuid NOT NULL,
    b uuid NOT NULL,
    ratio double precision,
    seconds real
);
CREATE TABLE public.stamps (
    survey_id uuid NOT NULL,
    last bigint NOT NULL
);
CREATE TABLE public.surveys (
    id uuid NOT NULL,
    revision bigint NOT NULL,
    definition text NOT NULL,
    solved_version bigint NOT NULL
);
CREATE TABLE public.waiting_parts (
    message_id text NOT NULL,
    number integer NOT NULL,
    data bytea NOT NULL,
    received_at timestamp with time zone NOT NULL
);
INSERT INTO public."__EFMigrationsHistory" VALUES ('20261218201716_Initial', '10.0.15');
INSERT INTO public."__EFMigrationsHistory" VALUES ('20261219234552_AnswerTimes', '10.0.15');
INSERT INTO public."__EFMigrationsHistory" VALUES ('20261220002704_WaitingParts', '10.0.15');
INSERT INTO public.experts VALUES ('01a29138-1433-7321-98c4-7b298da573f0', '01a29138-0641-74b0-820f-d15fd169a13f', 4, 1, 2, 'Group', false, false);
INSERT INTO public.experts VALUES ('01a29138-14c4-7f62-8ec8-644f64efd446', '01a29138-0641-74b0-820f-d15fd169a13f', 5, 1, 1, NULL, false, false);
INSERT INTO public.experts VALUES ('01a29138-21a2-7a6c-8121-46066f991ef0', '01a29138-211b-7352-887e-0ed5af9c7a13', 2, 1, 1, NULL, false, false);
INSERT INTO public.judgments VALUES ('77ce2818-b0b8-1119-f013-0763efc17adc', '01a29138-0641-74b0-820f-d15fd169a13f', 6, '01a29138-1433-7321-98c4-7b298da573f0', 1, NULL, '01a29138-0648-7b1a-9fe5-392e0a92f71c', '01a29138-0650-7e80-b25e-7b02ab9d4ca8', 2, NULL);
INSERT INTO public.judgments VALUES ('ee0df54c-786d-d72e-de73-9dd6dce63a30', '01a29138-0641-74b0-820f-d15fd169a13f', 8, '01a29138-1433-7321-98c4-7b298da573f0', 2, NULL, '01a29138-0650-7e80-b25e-7b02ab9d4ca8', '01a29138-0650-7279-aa58-16cd8e091131', 3, NULL);
INSERT INTO public.judgments VALUES ('a297255e-fbe3-15f0-b716-e09cbb83c1f9', '01a29138-0641-74b0-820f-d15fd169a13f', 10, '01a29138-14c4-7f62-8ec8-644f64efd446', 2, NULL, '01a29138-0648-7b1a-9fe5-392e0a92f71c', '01a29138-0650-7e80-b25e-7b02ab9d4ca8', NULL, NULL);
INSERT INTO public.judgments VALUES ('0f87a078-95d0-a266-3b56-a9934c21ccc2', '01a29138-211b-7352-887e-0ed5af9c7a13', 3, '01a29138-21a2-7a6c-8121-46066f991ef0', 1, '01a29138-2131-74c0-9e0f-c0e69e96dd5e', '01a29138-211b-7fc6-b817-20eae2cd83f3', '01a29138-211b-7da4-966e-77906114ed79', 1, NULL);
INSERT INTO public.stamps VALUES ('01a29138-0641-74b0-820f-d15fd169a13f', 11);
INSERT INTO public.stamps VALUES ('01a29138-211b-7352-887e-0ed5af9c7a13', 3);
INSERT INTO public.surveys VALUES ('01a29138-0641-74b0-820f-d15fd169a13f', 2, '{"surveyId":"01a29138-0641-74b0-820f-d15fd169a13f","revision":2,"title":"A test","items":[{"id":"01a29138-0648-7b1a-9fe5-392e0a92f71c","name":"Tea"},{"id":"01a29138-0650-7e80-b25e-7b02ab9d4ca8","name":"Caf\u00E9"},{"id":"01a29138-0650-7279-aa58-16cd8e091131","name":"Water"}],"access":{"credentials":["c1caba67d649a5944cf66704e14c8d5db28b32e79eddc15e8c2a3873936599fc","261d30bc90149f0c31eeb8cbae304d860e27e23fdc32cb6fd086cf84d17554c9"],"resultsLinkHash":"07a148e60c366627497af6bacfb6c71e32133e3cdc5d5cd12ce5160e99c9320c","admitsExperts":false},"criteria":[],"options":{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2,"speaksFor":"population","expectedExperts":null,"ceiling":null,"isStrict":false},"state":"open","hasOpenLink":false}', 5);
INSERT INTO public.surveys VALUES ('01a29138-211b-7352-887e-0ed5af9c7a13', 1, '{"surveyId":"01a29138-211b-7352-887e-0ed5af9c7a13","revision":1,"title":"Simulated hierarchy","items":[{"id":"01a29138-211b-7fc6-b817-20eae2cd83f3","name":"A"},{"id":"01a29138-211b-7da4-966e-77906114ed79","name":"B"}],"access":{"credentials":["c1caba67d649a5944cf66704e14c8d5db28b32e79eddc15e8c2a3873936599fc","261d30bc90149f0c31eeb8cbae304d860e27e23fdc32cb6fd086cf84d17554c9"],"resultsLinkHash":null,"admitsExperts":false},"criteria":[{"id":"01a29138-211b-7352-887e-0ed5af9c7a13","name":"Simulated hierarchy","children":["01a29138-2125-77f9-84bc-a6553fe17ee5","01a29138-2131-74c0-9e0f-c0e69e96dd5e"],"values":[1,1],"lowerIsBetter":false},{"id":"01a29138-2125-77f9-84bc-a6553fe17ee5","name":"Price","children":null,"values":[3,1],"lowerIsBetter":true},{"id":"01a29138-2131-74c0-9e0f-c0e69e96dd5e","name":"Taste","children":null,"values":null,"lowerIsBetter":false}],"options":{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2,"speaksFor":"population","expectedExperts":null,"ceiling":null,"isStrict":false},"state":"open","hasOpenLink":false}', 0);
ALTER TABLE ONLY public."__EFMigrationsHistory"
    ADD CONSTRAINT pk___ef_migrations_history PRIMARY KEY (migration_id);
ALTER TABLE ONLY public.experts
    ADD CONSTRAINT pk_experts PRIMARY KEY (id);
ALTER TABLE ONLY public.judgments
    ADD CONSTRAINT pk_judgments PRIMARY KEY (id);
ALTER TABLE ONLY public.stamps
    ADD CONSTRAINT pk_stamps PRIMARY KEY (survey_id);
ALTER TABLE ONLY public.surveys
    ADD CONSTRAINT pk_surveys PRIMARY KEY (id);
ALTER TABLE ONLY public.waiting_parts
    ADD CONSTRAINT pk_waiting_parts PRIMARY KEY (message_id, number);
CREATE INDEX ix_experts_survey_id_stamp ON public.experts USING btree (survey_id, stamp);
CREATE INDEX ix_judgments_survey_id_stamp ON public.judgments USING btree (survey_id, stamp);
